import type { ReactElement } from 'react';
import { StyleSheet } from 'react-native';
import { create } from 'react-test-renderer';

const root = create(null);

export const render = (element: ReactElement | null) => root.update(element);

export const flush = async (action: () => void) => root.unstable_flushSync(action);

export async function time(action: () => void) {
  (globalThis as { gc?(): void }).gc!();
  const start = performance.now();
  await flush(action);
  return { script: performance.now() - start };
}

/** The colour of the text that says `words`. */
export function colorOf(words: string) {
  const text = root.root.find(
    (one) => typeof one.type === 'string' && one.props.children === words,
  );
  return StyleSheet.flatten(text.props.style).color;
}
