import { useState } from 'react';
import { isEqual } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import { useSnapshot } from '../../react/useSelection';

/** Until a transition has covered the screen, the app still gets the preference from before. */
function isChoiceHeldBack({ store }: Scope) {
  const { step } = store.getState();
  return step === 'asked' || step === 'covering';
}

/**
 * Where the handles were left, for as long as a transition keeps the parent from answering with a
 * new `value`. Returns those values, and the function to call once the parent has been told of them.
 */
export function useAwaitedValues(
  scope: Scope,
  value: unknown,
): [values: number[] | undefined, waitWith: (values: number[]) => void] {
  const [left, setLeft] = useState<{ values: number[]; given: unknown }>();
  const isWaiting = useSnapshot(scope, () => !!left && isChoiceHeldBack(scope));
  if (left && !(isWaiting && isEqual(left.given, value))) setLeft(undefined);
  return [left?.values, (values) => isChoiceHeldBack(scope) && setLeft({ values, given: value })];
}
