import { SCHEMES } from '../../../core/themes/look';
import { obtain } from '../../collections';
import { toKey } from '../names';
import type { Notes } from '../report';
import type { Condition } from './cssConditions';
import type { Declared } from './cssDeclarations';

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
    // What `@theme` and `@property` give is meant to be replaced.
    if (one.weight < 0) continue;
    const key = one.token.id + lookOf(one.condition);
    const earlier = latest.get(key);
    if (earlier && earlier.text !== one.text && earlier.place !== one.place && !one.isEnhancement) {
      warnings.add(
        one.token.id,
        `is set for one look at ${earlier.place} and at ${one.place}, which wins`,
      );
    }
    latest.set(key, one);
  }
  for (const { token, condition, text, place } of latest.values()) {
    if (condition.scheme) continue;
    const rivals = SCHEMES.map((scheme) => latest.get(token.id + lookOf({ ...condition, scheme })));
    if (rivals.every((rival) => rival && rival.text !== text)) {
      warnings.add(token.id, `its value at ${place} is replaced in both light and dark`);
    }
  }
}

/** The declarations, weakest first. It reports each that another replaces in the same look. */
export function cascade(declared: readonly Declared[], warnings: Notes): Declared[] {
  const rankOf = ({ weight, condition }: Declared) => weight + specificity(condition);
  const sorted = settleTimesOfDay(declared).sort((a, b) => rankOf(a) - rankOf(b));
  noteReplaced(sorted, warnings);
  return sorted;
}
