import { warn } from './errors';

/** Keeps failures outside Livery, the app's own callbacks included, from breaking the store. */
export interface Reporter {
  onError(error: unknown): void;
  guard<Result>(action: () => Result): Result | undefined;
}

export function createReporter(handler?: (error: unknown) => void): Reporter {
  let hasWarned = false;
  function onError(error: unknown) {
    try {
      if (handler) return handler(error);
    } catch (thrown) {
      error = thrown;
    }
    if (!hasWarned) warn('this failed, and the app goes on. Pass onError to hear of each.', error);
    hasWarned = true;
  }
  return {
    onError,
    guard(action) {
      try {
        return action();
      } catch (error) {
        onError(error);
      }
    },
  };
}
