import { AccessibilityInfo } from 'react-native';
import { attempt } from '../../core/preference/storage';

/** Tells `listener` whether motion is reduced, now and later. Returns the function that ends that. */
export function watchReducedMotion(listener: (isReduced: boolean) => void): () => void {
  let hasEvent = false;
  const subscription = AccessibilityInfo.addEventListener('reduceMotionChanged', (isReduced) => {
    hasEvent = true;
    listener(isReduced);
  });
  attempt(
    () => AccessibilityInfo.isReduceMotionEnabled(),
    (isReduced) => hasEvent || listener(!!isReduced),
    // The platform has no such setting.
    () => {},
  );
  return () => subscription.remove();
}
