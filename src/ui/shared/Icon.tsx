import type { ReactElement, ReactNode } from 'react';
import { View } from 'react-native';
import { fail, quote } from '../../core/base/errors';
import type { Scope } from '../../core/store/scope';
import { optionsOf } from '../../react/engine';
import { Inherit } from '../text/Inherit';
import { isWeb } from './isWeb';
import type { Style } from './makeSheet';

/** A name for `iconResolver`, an element, or a function of size and colour. */
export type IconSource =
  string | ReactElement | ((icon: { size: number; color: string }) => ReactNode);

interface IconProps {
  scope: Scope;
  source: IconSource;
  size: number;
  /** A sheet's style that holds the `color`. */
  ink: Style;
}

export function Icon({ scope, source, size, ink }: IconProps): ReactNode {
  // On the web the icon inherits its colour, and so needs no render to change it.
  const icon = { size, color: isWeb ? 'currentColor' : (ink.color as string) };
  const byName = (name: string) =>
    (
      optionsOf(scope).iconResolver ??
      fail(
        `cannot draw the icon ${quote(name)}. Pass iconResolver to createTheming, or give an element or a function in place of the name.`,
      )
    )(name, icon);
  const drawn =
    typeof source === 'function'
      ? source(icon)
      : typeof source === 'string'
        ? byName(source)
        : source;
  const box = {
    minWidth: size,
    minHeight: size,
    alignItems: 'center',
    justifyContent: 'center',
  } as const;
  return (
    <View aria-hidden style={[box, isWeb && ink]}>
      <Inherit source="icon" style={ink}>
        {drawn}
      </Inherit>
    </View>
  );
}
