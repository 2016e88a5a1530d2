import type { ElementType, ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Text, View } from 'react-native';
import type { Tokens } from '../core/base/values';
import { functionOf } from './callWrapper';

/**
 * Returns the hook that renders `Component` with some props. For react-native-web's `View` and `Text`
 * that is their own function, run as a part of the caller, which saves React a component for each.
 */
export function rendererOf(Component: ElementType): (props: Tokens) => ReactElement {
  const own = Component === View || Component === Text ? functionOf(Component) : undefined;
  return own ?? ((props) => jsx(Component, props));
}
