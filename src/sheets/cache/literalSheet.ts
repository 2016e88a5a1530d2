import { fail, quote } from '../../core/base/errors';
import type { ThemeEntry } from '../../core/themes/look';
import { memoByObject } from '../../core/base/memo';
import { isEqual, type Tokens } from '../../core/base/values';
import { createPropsCache, trackReads } from './propsCache';
import type { Factory, Sheet } from './sheet';

export interface LiteralSheet {
  sheet: Sheet;
  /** The props that the factory read. */
  keys: readonly string[];
}

const cacheOf = memoByObject(() => memoByObject(createPropsCache<LiteralSheet>));

/** `next`, with every style that equals its counterpart in `previous` being that very object. */
function reuseStyles(next: Sheet, previous: Sheet | undefined): Sheet {
  if (!previous) return next;
  if (isEqual(next, previous)) return previous;
  const reused = { ...next };
  for (const name of Object.keys(next)) {
    if (isEqual(next[name], previous[name])) reused[name] = previous[name]!;
  }
  return reused;
}

/** Runs a factory on real values, once for each theme and props. */
export function literalSheet(
  factory: Factory,
  entry: ThemeEntry,
  props: Tokens,
  previous?: Sheet,
): LiteralSheet {
  const cache = cacheOf(entry)(factory);
  let literal = cache.get(props);
  if (!literal) {
    const keys = new Set<string>();
    const tracked = trackReads(props, keys);
    const sheet = factory(entry.theme, tracked, entry.look) as Sheet;
    if (!sheet || typeof sheet !== 'object') {
      fail(
        `a style factory returned ${quote(sheet)}. Return styles by name: () => ({ card: {} }).`,
      );
    }
    literal = { sheet: reuseStyles(sheet, previous), keys: [...keys] };
    cache.set(props, literal.keys, literal);
  }
  return literal;
}
