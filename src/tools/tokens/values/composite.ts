import { isInert } from '../inert';
import { toKey } from '../names';
import { attempt, Unusable, type Conversion } from './conversion';

/** For each part of a composite value, the style properties that it gives. */
export type Parts = Record<string, (value: unknown) => object>;

/** Converts part by part, so that one part that is of no use does not cost the others. */
export function convertParts(
  value: Record<string, unknown>,
  parts: Parts,
  conversion: Conversion,
): Record<string, unknown> {
  const members = new Map<string, unknown>();
  for (const [name, member] of Object.entries(value)) {
    const key = Object.hasOwn(parts, name) ? name : toKey(name);
    if (members.has(key)) conversion.skip(name, `repeats ${key}`);
    else members.set(key, member);
  }
  const style = {};
  for (const [name, convert] of Object.entries(parts)) {
    const member = members.get(name);
    members.delete(name);
    if (member === undefined || member === '') continue;
    const result = attempt(() => convert(member));
    if (result instanceof Unusable) conversion.skip(name, result.reason);
    else Object.assign(style, result);
  }
  for (const [name, member] of members) {
    if (!isInert(name, member)) conversion.skip(name, 'React Native has no such style');
  }
  if (!Object.keys(style).length) throw new Unusable('has no part that React Native can use');
  return style;
}
