// What a later React Native might make of its `View` and `Text`.
import { createContext, memo, use, useContext, useState, type ReactElement } from 'react';
import { StyleSheet } from 'react-native';
import type { Props } from '../phone/fabric';

type Wrapper = (props: Props) => ReactElement;

const exported = require('react-native');
const Hint = createContext('from a context');

const overStyle = (props: Props, change: (style: Props) => Props | false) => ({
  ...props,
  style: [props.style, change(StyleSheet.flatten(props.style as never) ?? {})],
});

/** Each changes the props on their way to the real wrapper. */
const CHANGES = {
  nothing: (props) => props,
  'a default prop': (props) => ({ ...props, nativeID: props.nativeID ?? 'unnamed' }),
  'a default style': (props) => ({ ...props, style: [{ padding: 1, color: 'blue' }, props.style] }),
  'a forced style': (props) => ({ ...props, style: [props.style, { padding: 2 }] }),
  'a default inside text': (props) =>
    // eslint-disable-next-line react-hooks/rules-of-hooks -- it is part of a component
    useContext(exported.unstable_TextAncestorContext)
      ? { accessibilityHint: 'nested', ...props, style: [{ margin: 3 }, props.style] }
      : props,
  'a translated prop': ({ testID, ...props }) => ({ ...props, accessibilityHint: testID }),
  'a translated value': (props) =>
    props.accessibilityRole === 'none' || props.numberOfLines === 0
      ? { ...props, accessibilityHint: 'translated' }
      : props,
  'a translated pair of props': (props) =>
    props.onLayout && props.testID ? { ...props, accessibilityHint: 'both' } : props,
  'a translated part of a prop': (props) =>
    (props.hitSlop as Props)?.top ? { ...props, accessibilityHint: 'top' } : props,
  'a translated style': (props) =>
    overStyle(props, ({ padding }) => !!padding && { margin: padding }),
  'a translated value of a style': (props) =>
    overStyle(
      props,
      (style) => (style.fontSize === 40 || style.backgroundColor === 'red') && { opacity: 0.5 },
    ),
  // eslint-disable-next-line react-hooks/rules-of-hooks -- it is part of a component
  'a state': (props) => ({ ...props, accessibilityHint: useState('from a state')[0] }),
  // eslint-disable-next-line react-hooks/rules-of-hooks -- it is part of a component
  'another context': (props) => ({ ...props, accessibilityHint: use(Hint) }),
} satisfies Record<string, (props: Props) => Props>;

export type Change = keyof typeof CHANGES;

export interface Release {
  change?: Change;
  /** The minor version that it claims to be. */
  minor?: number;
  /** Hides the wrappers in a `memo`, so that they can only be rendered. */
  isOpaque?: boolean;
}

export const wrapperCalls = { count: 0 };

/** Call it before anything renders. */
export function pretend({ change, minor, isOpaque }: Release) {
  if (minor) Object.assign(exported.ReactNativeVersion, { minor });
  for (const name of ['View', 'Text']) {
    const real = exported[name];
    const call: Wrapper = real.render ? ({ ref, ...props }) => real.render(props, ref) : real;
    const changed: Wrapper = (props) => {
      wrapperCalls.count++;
      return call(CHANGES[change!](props));
    };
    const wrapper = change ? changed : real;
    Object.defineProperty(exported, name, { value: isOpaque ? memo(wrapper) : wrapper });
  }
}
