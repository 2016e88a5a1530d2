import { flushRenders } from './flushRenders';
import { skipTransitions } from './holdTransitions';

/** Tells `onChange` when the page starts and stops being laid out for paper. Returns the function that says which. */
export function watchPrinting(onChange: () => void): () => boolean {
  const print = window.matchMedia?.('print');
  let isBetweenEvents = false;
  // The browser prints as soon as the listeners return, so React and CSS must be done by then.
  const hear = () => skipTransitions(() => flushRenders(onChange));
  for (const name of ['beforeprint', 'afterprint']) {
    window.addEventListener(name, () => {
      isBetweenEvents = name === 'beforeprint';
      hear();
    });
  }
  // A preview in the developer tools sends no such events.
  print?.addEventListener?.('change', hear);
  return () => isBetweenEvents || !!print?.matches;
}
