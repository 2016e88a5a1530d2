/** Past this many in a frame, another script is undoing each repair, and would for ever. */
const MOST_REPAIRS = 20;

/**
 * React resets `<html>` when another tree takes it over, and rewrites its class when that prop
 * changes. Returns the function that says how to repair it, which is done before the next paint.
 */
export function createKeeper(): (repair: () => void) => void {
  let repair: () => void;
  let repairs = 0;
  const observer =
    window.MutationObserver &&
    new MutationObserver(() => {
      if (!repairs++) window.requestAnimationFrame?.(() => (repairs = 0));
      if (repairs > MOST_REPAIRS || !document.documentElement) return;
      repair();
      watch();
    });

  function watch() {
    observer?.disconnect();
    observer?.observe(document, { childList: true });
    observer?.observe(document.documentElement, { attributes: true, childList: true });
  }

  return (next) => {
    repair = next;
    watch();
  };
}
