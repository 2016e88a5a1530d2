// What the three parts of the search for a colour's uses share: flow.ts, calls.ts and props.ts.
import type * as t from '@babel/types';
import type { Reason } from './reasons';
import { roleOfKeys, type Role } from './roles';
import type { Site } from './sites';

/**
 * How to get from a value to the colour inside it, outermost step first. Empty for the colour itself,
 * and `['title', 'color']` for `{ title: { color } }`.
 */
export type Path = readonly string[];

/** Steps that are no names: an item of an array, a computed key, and what a function returns. */
export const ITEM = '[]';
export const ANY = '*';
export const RESULT = '()';

export interface Journey {
  readonly site: Site;
  /** The roles in which it is painted, once for each place. */
  readonly painted: Role[];
  /** The roles that it seems to have, where it leaves our sight. */
  readonly guessed: { role: Role; reason: Reason }[];
  /** Uses that would go wrong if the colour changed with the theme. */
  readonly hazards: Reason[];
  /** Goes on with whatever takes the value of `node`. */
  follow(node: t.Node, path: Path): void;
  /** Goes on with the variables of a pattern that is given the value. */
  bind(pattern: t.Node, path: Path): void;
}

export const roleAt = (path: Path): Role | undefined =>
  roleOfKeys(path.filter((step) => ![ITEM, ANY, RESULT].includes(step)));

export function paint(journey: Journey, path: Path): void {
  const role = roleAt(path);
  if (role) journey.painted.push(role);
}

export function guess(journey: Journey, path: Path, reason: Reason): void {
  const role = roleAt(path);
  if (role) journey.guessed.push({ role, reason });
}
