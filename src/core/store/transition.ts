import { fail, quote } from '../base/errors';

/** An animated theme change, from `react-native-livery/transitions`. */
export interface Transition {
  readonly kind: string;
  /**
   * False where the change should be instant, as under reduced motion.
   * @internal
   */
  canPlay(): boolean;
  /**
   * Covers the app, calls `commit` to change the theme beneath, and animates.
   * @internal
   */
  play(commit: () => void): Playback;
}

export interface Playback {
  finished: Promise<unknown>;
  /** Takes away whatever is left on screen. Called once, however the transition ended. */
  stop(): void;
}

export function checkTransition(transition: Transition | null | undefined): void {
  if (transition != null && !transition.play) {
    fail(`transition is ${quote(transition)}. Pass the result of a call such as fade(), or null.`);
  }
}
