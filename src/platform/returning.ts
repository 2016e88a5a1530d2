import { AppState } from 'react-native';

export const isInForeground = (): boolean =>
  AppState.currentState !== 'background' && AppState.currentState !== 'inactive';

/** Calls `listener` when the person comes back to the app. Returns the function that ends that. */
export function onReturn(listener: () => void): () => void {
  const subscription = AppState.addEventListener('change', (state) => {
    if (state === 'active') listener();
  });
  return () => subscription.remove();
}

/** Calls `listener` when the app leaves the foreground. Returns the function that ends that. */
export function onLeave(listener: () => void): () => void {
  const subscription = AppState.addEventListener('change', (state) => {
    if (state !== 'active') listener();
  });
  return () => subscription.remove();
}
