const hasPage = () => typeof document !== 'undefined';

export const isInForeground = (): boolean => !hasPage() || !document.hidden;

/** Calls `listener` when the person comes back to the page. Returns the function that ends that. */
export function onReturn(listener: () => void): () => void {
  const events = hasPage() ? ['visibilitychange', 'pageshow', 'focus'] : [];
  const hear = () => isInForeground() && listener();
  for (const event of events) window.addEventListener(event, hear);
  return () => events.forEach((event) => window.removeEventListener(event, hear));
}

/** Calls `listener` when the page is hidden or left. Returns the function that ends that. */
export function onLeave(listener: () => void): () => void {
  const events = hasPage() ? ['visibilitychange', 'pagehide'] : [];
  for (const event of events) window.addEventListener(event, listener);
  return () => events.forEach((event) => window.removeEventListener(event, listener));
}
