// Some browsers that have View Transitions lack other CSS that a transition is drawn with.
import type { Curve } from '../easing';
import type { Effect } from '../effect';

const NEEDS: Partial<Record<Effect['type'], string>> = {
  clip: 'clip-path:path("M0 0")',
  cells: 'mask-size:1px',
};

/** The effect, or a fade if this browser cannot draw it. */
export function nearestEffect(effect: Effect): Effect {
  const need = NEEDS[effect.type];
  return !need || CSS.supports(need) ? effect : { type: 'fade' };
}

/** The curve as a CSS easing; without `linear()`, the Bézier that meets it at each third. */
export function nearestEasing(curve: Curve): string {
  const exact = `linear(${curve.map(({ x, y }) => `${y} ${x * 100}%`)})`;
  if (CSS.supports('animation-timing-function', exact)) return exact;
  function progressAt(time: number) {
    const next = curve.findIndex(({ x }) => x >= time);
    const [from, to] = [curve[next - 1]!, curve[next]!];
    return from.y + ((to.y - from.y) * (time - from.x)) / (to.x - from.x);
  }
  const [first, second] = [progressAt(1 / 3), progressAt(2 / 3)];
  const controls = [3 * first - 1.5 * second + 1 / 3, 3 * second - 1.5 * first - 5 / 6];
  // No effect has anything to show before its start or past its end.
  const [y1, y2] = controls.map((y) => Math.min(Math.max(y, 0), 1));
  return `cubic-bezier(${[1 / 3, y1, 2 / 3, y2]})`;
}
