import { act, render } from '@testing-library/react-native';
import type { ComponentProps } from 'react';
import { createTheming } from 'react-native-livery';
import { memoryStorage } from 'react-native-livery/testing';
import { flushPromises } from '../../support/manualStorage';
import { withSettings, type light } from '../../support/themes';

export const settle = (action: () => unknown = () => {}) =>
  act(async () => {
    action();
    await flushPromises();
    await flushPromises();
  });

/** A disk that outlasts launches, with a log of the calls made to it. */
export function createDisk(kind: 'sync' | 'async' = 'sync', initial?: Record<string, string>) {
  const items = memoryStorage(initial);
  const calls: string[] = [];
  const answer = <Value,>(value: Value) => (kind === 'sync' ? value : Promise.resolve(value));
  const storage = {
    getItem: (key: string) => (calls.push(`get ${key}`), answer(items.getItem(key))),
    setItem: (key: string, value: string) => (
      calls.push(`set ${key}`),
      answer(items.setItem(key, value))
    ),
  };
  return { ...items, calls, storage, record: () => JSON.parse(items.getItem('livery')!) };
}

/** Starts an app, and records the theme of each frame. */
export async function launch(options: object = {}, props: object = {}) {
  const onError = jest.fn();
  const theming = createTheming({ ...withSettings, onError, ...options });
  const frames: (typeof light)[] = [];
  function Probe() {
    frames.push(theming.useTheme());
    return null;
  }
  const { ThemeProvider } = theming;
  render(
    <ThemeProvider {...(props as ComponentProps<typeof ThemeProvider>)}>
      <Probe />
    </ThemeProvider>,
  );
  await settle();
  const choose = (change: Parameters<typeof theming.setTheme>[0]) =>
    settle(() => theming.setTheme(change));
  return { ...theming, theming, frames, onError, choose };
}
