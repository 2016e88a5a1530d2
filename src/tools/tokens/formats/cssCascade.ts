import { SCHEMES } from '../../../core/themes/look';
import { obtain } from '../../collections';
import { toKey } from '../names';
import type { Notes } from '../report';
import type { Condition } from './cssConditions';
import { ORIGINS, type Declared, type Strength } from './cssDeclared';
import { compareLayers } from './cssLayers';

const lookOf = ({ scheme, contrast, palette, attributes = {} }: Condition) =>
  JSON.stringify([scheme, contrast, palette, Object.entries(attributes).sort()]);

const specificity = ({ scheme, contrast, palette, attributes = {} }: Condition) =>
  [scheme, contrast, palette, ...Object.values(attributes)].filter(Boolean).length;

/** `night` means dark, unless the sheet has a `dark` that differs. Then it is a palette of its own. */
function settleTimesOfDay(declared: readonly Declared[]): Declared[] {
  const outright = new Map<string, Set<string>>();
  const settingOf = ({ token, text }: Declared) => `${token.id}:${text}`;
  for (const one of declared) {
    if (!one.condition.timeOfDay)
      obtain(outright, lookOf(one.condition), () => new Set()).add(settingOf(one));
  }
  const rivals = new Set<string>();
  const nameOf = ({ palette = '', timeOfDay }: Condition) => toKey(`${palette} ${timeOfDay}`);
  for (const one of declared) {
    const differs = outright.get(lookOf(one.condition))?.has(settingOf(one)) === false;
    if (one.condition.timeOfDay && differs) rivals.add(nameOf(one.condition));
  }
  return declared.map((one) =>
    one.condition.timeOfDay && rivals.has(nameOf(one.condition))
      ? { ...one, condition: { ...one.condition, palette: nameOf(one.condition) } }
      : one,
  );
}

function noteReplaced(sorted: readonly Declared[], warnings: Notes) {
  const latest = new Map<string, Declared>();
  for (const one of sorted) {
    // What `@theme`, `@property` and a package give is meant to be replaced.
    if (one.origin !== 'rule' || one.packageName) continue;
    const key = one.token.id + lookOf(one.condition);
    const earlier = latest.get(key);
    if (earlier && earlier.text !== one.text && earlier.place !== one.place && !one.isEnhancement) {
      warnings.add(
        one.token.id,
        `is set for one look at ${earlier.place} and at ${one.place}, which wins`,
      );
    }
    latest.set(key, one);
    const outranked = SCHEMES.map(
      (scheme) =>
        !one.condition.scheme && latest.get(one.token.id + lookOf({ ...one.condition, scheme })),
    );
    for (const rival of outranked) {
      if (rival && rival.text !== one.text)
        warnings.add(
          one.token.id,
          `its ${rival.condition.scheme} value at ${rival.place} loses to the one at ${one.place}, as in a browser`,
        );
    }
  }
  for (const own of latest.values()) {
    const { token, condition, text, place } = own;
    if (condition.scheme) continue;
    const rivals = SCHEMES.map((scheme) => latest.get(token.id + lookOf({ ...condition, scheme })));
    if (rivals.every((rival) => rival && rival.text !== text && compareStrength(rival, own) >= 0)) {
      warnings.add(token.id, `its value at ${place} is replaced in both light and dark`);
    }
  }
}

/** Below zero if `a` is the weaker. Among important declarations, the order of layers is reversed. */
export const compareStrength = (a: Strength, b: Strength): number =>
  +a.isImportant - +b.isImportant ||
  ORIGINS.indexOf(a.origin) - ORIGINS.indexOf(b.origin) ||
  (a.origin === 'rule' ? compareLayers(a.layer, b.layer) * (a.isImportant ? -1 : 1) : 0);

/**
 * The declarations, weakest first. It reports each that another replaces in the same look. Tailwind 3
 * takes `@layer` for its own, and only moves such rules up, so there a more specific one still wins.
 */
export function cascade(
  declared: readonly Declared[],
  isTailwind3: boolean,
  warnings: Notes,
): Declared[] {
  const bySpecificity = (a: Declared, b: Declared) =>
    specificity(a.condition) - specificity(b.condition);
  const compare = (a: Declared, b: Declared) =>
    isTailwind3
      ? +a.isImportant - +b.isImportant || bySpecificity(a, b) || compareStrength(a, b)
      : compareStrength(a, b) || bySpecificity(a, b);
  const sorted = settleTimesOfDay(declared).sort(compare);
  noteReplaced(sorted, warnings);
  return sorted;
}
