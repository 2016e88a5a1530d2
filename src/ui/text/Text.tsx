import { useContext, type ElementType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Text as NativeText, type TextProps as NativeTextProps } from 'react-native';
import { mergeProps } from '../../core/themes/mergeProps';
import type { Tokens } from '../../core/base/values';
import { listStyles } from '../../react/useDefaultProps';
import { useStandardScope } from '../../standard/useStandardScope';
import { bareHosts } from '../../hosts/bareHosts';
import type { SchemeColors, ThemeColor } from '../shared/colors';
import { component, type Component } from '../shared/component';
import { isWeb } from '../shared/isWeb';
import { bareText } from './bareText';
import { cascadeContext } from './cascade';
import { Inherit, sourceName } from './Inherit';
import { headingProps, HIDDEN, webLinkProps } from './semantics';
import { StyleLog } from './StyleLog';
import { textLook } from './textSheet';
import { textStyle } from './textStyle';
import type { TextVariant } from './variants';

export interface TextProps extends NativeTextProps, SchemeColors {
  variant?: TextVariant;
  color?: ThemeColor;
  /** In development, prints the resolved style and where each property came from. */
  logStyle?: boolean;
  /** A heading's level on the web, in place of its variant's. */
  'aria-level'?: number;
}

const hasElements = (children: ReactNode): boolean =>
  Array.isArray(children) ? children.some(hasElements) : !!children && typeof children === 'object';

/** The props that are React Native's. A loop is several times quicker than a rest pattern. */
function nativeProps(props: TextProps): Tokens {
  const passed: Tokens = {};
  for (const key in props) {
    const isOurs =
      key === 'variant' ||
      key === 'color' ||
      key === 'lightColor' ||
      key === 'darkColor' ||
      key === 'logStyle';
    if (!isOurs) passed[key] = props[key as keyof TextProps];
  }
  return passed;
}

// Each look at an export of React Native runs a require().
let Wrapper: ElementType | undefined;

// Apps mount these by the thousand: see bench/suites/text.mjs before adding a hook or a copy.
export const Text: Component<TextProps, NativeText> = /* @__PURE__ */ component<
  TextProps,
  NativeText
>('Text', function Text(props, ref) {
  const scope = useStandardScope();
  const outer = useContext(cascadeContext());
  const look = textLook(scope, outer, props);
  const sheet = look.useSheet();
  const hosts = bareHosts();
  const bare = hosts && bareText(hosts.text, sheet, look, props as Tokens, ref);
  if (bare) return bare;

  const { cascade } = look;
  const { variant, style } = props;
  let passed = nativeProps(props);
  if (sheet.defaults) passed = mergeProps(sheet.defaults[0], passed, listStyles);
  if (variant && !outer.isInText) Object.assign(passed, headingProps(variant, passed));
  if (!isWeb && passed['aria-hidden']) Object.assign(passed, HIDDEN);
  if (isWeb && passed.onPress) Object.assign(passed, webLinkProps(passed));
  const resolved = (passed.style = textStyle(sheet, cascade, style));
  if (ref) passed.ref = ref;
  if (hasElements(props.children)) {
    const { color, lightColor, darkColor } = props;
    const layer = { variant, color, lightColor, darkColor, style };
    passed.children = (
      <Inherit {...layer} source={sourceName('Text', props.testID)} isInText>
        {props.children}
      </Inherit>
    );
  }
  const text = hosts ? hosts.text.wrap(passed) : jsx((Wrapper ??= NativeText), passed);
  if (process.env.NODE_ENV === 'production' || !(props.logStyle ?? passed.logStyle)) return text;
  const name = sourceName('Text', props.testID);
  return (
    <>
      {text}
      <StyleLog
        scope={scope}
        name={name}
        sources={cascade.sources}
        own={style}
        resolved={resolved}
      />
    </>
  );
});
