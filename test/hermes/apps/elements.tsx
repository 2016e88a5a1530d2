import { createElement, type ElementType, type ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import { Text, TextScope, View } from 'react-native-livery/ui';
import { findNode, type Props } from '../phone/fabric';
import { render } from '../phone/surface';
import { pretend, wrapperCalls, type Release } from './otherWrappers';

// An `import *` would be a copy, which `pretend` does not reach.
const Native = require('react-native');

/** An element as JSON. */
export type Described =
  string | number | null | { type: string; props: Props; children: Described[] };

const doNothing = () => {};

/** What JSON cannot hold travels under a name. */
function revive(value: unknown): unknown {
  if (value === '$function') return doNothing;
  if (value === '$undefined') return undefined;
  if (value === '$nativeColor') return Native.PlatformColor('label');
  if (Array.isArray(value)) return value.map(revive);
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, revive(part)]));
}

interface Fiber {
  type: unknown;
  return: Fiber;
}

/** Shows any tree of elements. React Native pretends to be `release`. */
export function openElementsApp(release: Release) {
  pretend(release);
  let theming = createTheming(standardPalette);
  const types: Record<string, ElementType> = {
    View,
    Text,
    TextScope,
    ThemeScope: theming.ThemeScope,
    NativeView: Native.View,
    NativeText: Native.Text,
  };
  const build = (one: Described): ReactNode =>
    one && typeof one === 'object'
      ? createElement(types[one.type]!, revive(one.props) as Props, ...one.children.map(build))
      : one;
  const nodeOf = (testID: string) => findNode(({ props }) => props.testID === testID)!;

  return {
    toggleTheme: () => theming.toggleTheme(),
    /** Starts again, with more in each theme. */
    restart(more: object) {
      const { light, dark } = standardPalette;
      theming = createTheming({
        light: { ...light, ...more },
        dark: { ...dark, ...more },
        syncPlatform: false,
      });
      types.ThemeScope = theming.ThemeScope;
    },
    show: (tree: Described) => render(<theming.ThemeProvider>{build(tree)}</theming.ThemeProvider>),
    /** Native gives each view a new tag, so the same tag means that it was not remounted. */
    tagOf: (testID: string) => nodeOf(testID).tag,
    isWrapped(testID: string) {
      const { type } = (nodeOf(testID).handle as Fiber).return;
      return [Native.View, Native.Text].some((one) => type === (one.type ?? one));
    },
    /** How often the wrappers of a changed release have run, rendered or not. */
    wrapperCalls: () => wrapperCalls.count,
  };
}
