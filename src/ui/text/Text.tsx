import { createElement, useContext, type ReactNode } from 'react';
import { Text as NativeText, type TextProps as NativeTextProps } from 'react-native';
import { mergeProps } from '../../core/mergeProps';
import type { Tokens } from '../../core/values';
import { listStyles } from '../../react/useDefaultProps';
import { useStandardScope } from '../../standard/useStandardScope';
import type { SchemeColors, ThemeColor } from '../shared/colors';
import { component, type Component } from '../shared/component';
import { isWeb } from '../shared/isWeb';
import { CascadeContext, extend } from './cascade';
import { Inherit, sourceName } from './Inherit';
import { headingProps, webLinkProps } from './semantics';
import { StyleLog } from './StyleLog';
import { useTextSheet } from './textSheet';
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

export const Text: Component<TextProps, NativeText> = /* @__PURE__ */ component<
  TextProps,
  NativeText
>('Text', function Text(props, ref) {
  const { variant, color, lightColor, darkColor, logStyle, style, ...rest } = props;
  const scope = useStandardScope();
  const outer = useContext(CascadeContext);
  const layer = { variant, color, lightColor, darkColor };
  const isPlain = (variant ?? color ?? lightColor ?? darkColor) == null;
  const cascade = isPlain ? outer : extend(outer, layer, 'its own');
  const sheet = useTextSheet(scope, cascade);

  const passed: TextProps & { ref?: typeof ref } = sheet.defaults
    ? mergeProps(sheet.defaults[0], rest as Tokens, listStyles)
    : rest;
  if (variant && !outer.isInText) Object.assign(passed, headingProps(variant, passed));
  if (isWeb && passed.onPress) Object.assign(passed, webLinkProps(passed));
  passed.style = textStyle(sheet, cascade.style, style);
  if (ref) passed.ref = ref;
  if (hasElements(passed.children)) {
    passed.children = (
      <Inherit {...layer} style={style} source={sourceName('Text', props.testID)} isInText>
        {passed.children}
      </Inherit>
    );
  }
  const text = createElement(NativeText, passed);
  if (process.env.NODE_ENV === 'production' || !(logStyle ?? passed.logStyle)) return text;
  const name = sourceName('Text', props.testID);
  return (
    <>
      {text}
      <StyleLog
        scope={scope}
        name={name}
        sources={cascade.sources}
        own={style}
        resolved={passed.style}
      />
    </>
  );
});
