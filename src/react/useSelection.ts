import { useRef } from 'react';
import type { Scope } from '../core/store/scope';
import type { Snapshot, ThemeState } from '../core/store/snapshot';
import { isEqual } from '../core/base/values';
import { useSource } from './subscription';

export const wholeState = (state: ThemeState): ThemeState => state;

/** A part of a scope's snapshot, compared by identity. */
export const useSnapshot = <Part>(scope: Scope, part: (snapshot: Snapshot) => Part): Part =>
  useSource(scope, () => ({ get: (isInitial) => part(isInitial ? scope.initial() : scope.now()) }));

/**
 * A part of a scope's state. With `select`, a selection that equals the last one by content is the
 * last one, so a selector may build a new object each time.
 */
export function useSelection<Part, Selection = Part>(
  scope: Scope,
  part: (state: ThemeState) => Part,
  select?: (part: Part) => Selection,
): Selection {
  const last = useRef<{ input: Part; select: unknown; value: Selection }>(undefined);
  return useSnapshot(scope, ({ state }) => {
    const input = part(state);
    if (!select) return input as unknown as Selection;
    const before = last.current;
    if (before && before.input === input && before.select === select) return before.value;
    const fresh = select(input);
    const value = before && isEqual(before.value, fresh) ? before.value : fresh;
    last.current = { input, select, value };
    return value;
  });
}
