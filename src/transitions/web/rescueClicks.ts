/**
 * While a browser takes a view transition's picture, it aims every pointer event at `<html>`. This
 * hands such a click to the element under it, after `uncover` has made that element findable.
 * Returns the function that ends that; a press that has begun is still seen through.
 */
export function rescueClicks(uncover: () => void): () => void {
  const html = document.documentElement;

  function forward(event: MouseEvent) {
    if (event.target !== html) return;
    const find = () => document.elementFromPoint(event.clientX, event.clientY);
    if (find() === html) uncover();
    const target = find();
    if (!target || target === html || target.closest(':disabled')) return;
    event.stopImmediatePropagation();
    target.dispatchEvent(new MouseEvent('click', event));
  }

  function watch({ target }: Event) {
    if (target !== html) return;
    window.addEventListener('click', forward, true);
    // The click, if there is one, comes before the next press.
    const forget = () => window.removeEventListener('click', forward, true);
    window.addEventListener('pointerdown', forget, { capture: true, once: true });
  }

  const events = ['pointerdown', 'pointerup'];
  // On <html>, so that `forget`, on the window, has run by the time a new press is watched.
  for (const name of events) html.addEventListener(name, watch);
  return () => events.forEach((name) => html.removeEventListener(name, watch));
}
