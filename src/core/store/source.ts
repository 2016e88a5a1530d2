/** A value that follows an instance's theme or window, for components to subscribe to. */
export interface Source<Value> {
  /**
   * The same value for as long as a render would show nothing new. With `isInitial`, what a server
   * renders and hydration must repeat.
   */
  get(isInitial: boolean): Value;
  /** Hears that mounted components have begun to show this value (1), or that the last has ceased (-1). */
  count?(value: Value, change: 1 | -1): void;
}
