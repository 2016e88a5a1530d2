// Settings multiply the themes of a page into hundreds, while a factory reads only a few tokens.
// So it is watched as it reads, and one run serves every theme that agrees on those tokens.
import { memoByObject } from '../../core/base/memo';
import { isGroup, isPlain, mapValues, type Tokens } from '../../core/base/values';
import type { ThemeEntry } from '../../core/themes/look';
import { allSame } from '../../css/toggles';
import { createReadCache } from '../cache/readCache';
import type { Sheet } from '../cache/sheet';

/** One token, or group of tokens, across all the themes. */
interface Column {
  values: readonly unknown[];
  isConstant: boolean;
  /** What a factory learns by reading it: a token's value, or a group's keys. */
  seen: readonly unknown[];
  children: Map<string, Column>;
}

const seenIn = /* @__PURE__ */ memoByObject((value: object) => [
  isGroup(value) ? `{${Object.keys(value)}` : value,
]);

const columnOf = (values: readonly unknown[]): Column => ({
  values,
  isConstant: allSame(values),
  seen: values.map((value) => (value && typeof value === 'object' ? seenIn(value)[0] : value)),
  children: new Map(),
});

const rootOf = /* @__PURE__ */ memoByObject(columnOf);

function watch(column: Column, row: number, reads: Set<Column>): unknown {
  const { values, isConstant, children } = column;
  const value = values[row];
  if (!isConstant) reads.add(column);
  if (isConstant || !isGroup(value)) return value;
  const watched: Tokens = Object.create(null);
  return new Proxy(
    { ...value },
    {
      get(_, key) {
        if (typeof key !== 'string') return undefined;
        if (!children.has(key)) children.set(key, columnOf(values.map((one) => Object(one)[key])));
        return (watched[key] ??= watch(children.get(key)!, row, reads));
      },
    },
  );
}

/** Reads any group that the factory put into its sheet whole. No style nests deeper than this. */
function copy<Value>(value: Value, depth = 6): Value {
  const inner = (item: unknown) => copy(item, depth - 1);
  if (depth && Array.isArray(value)) return value.map(inner) as Value;
  return depth && isPlain(value) ? (mapValues(value, inner) as Value) : value;
}

/** Returns the function that gives the sheet for one of `entries`, by its position. */
export function sharedRuns(
  entries: readonly unknown[],
  run: (entry: ThemeEntry) => Sheet,
): (row: number) => Sheet {
  const cache = createReadCache<number, Column, Sheet>((row, column) => column.seen[row]);
  return (row) => {
    let sheet = cache.get(row);
    if (!sheet) {
      const reads = new Set<Column>();
      sheet = copy(run(watch(rootOf(entries), row, reads) as ThemeEntry));
      cache.set(row, [...reads], sheet);
    }
    return sheet;
  };
}
