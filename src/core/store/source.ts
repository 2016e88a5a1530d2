/** A value that follows an instance's theme or window, for components to subscribe to. */
export interface Source<Value> {
  /**
   * The same value for as long as a render would show nothing new. With `isInitial`, what a server
   * renders and hydration must repeat.
   */
  get(isInitial: boolean): Value;
  /** Hears that one more mounted component shows this value, or one less. */
  count?(value: Value, change: 1 | -1): void;
}
