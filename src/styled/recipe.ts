import type { ElementType, ReactElement } from 'react';
import type { Tokens } from '../core/base/values';
import type { Surroundings } from '../sheets/cache/sheet';
import type { StylePropTable } from './styleProps';

export type FromTheme = (theme: Tokens, surroundings: Surroundings) => Tokens;

/** The body of a styled component. `props` includes `ref`. */
export type UseElement = (props: Tokens) => ReactElement;

/** All that makes a styled component. Styling one again extends its recipe, so both are one element. */
export interface Recipe {
  /** The innermost component, which gets the style. */
  readonly Component: ElementType;
  /** The factories that `styled` was given, the innermost first. */
  readonly definitions: readonly FromTheme[];
  /** Their `options.props`, in the same order. */
  readonly defaultProps: readonly FromTheme[];
  readonly styleProps?: StylePropTable;
  /** Whether it takes the theme's colour for text where nothing else gives it one. */
  readonly hasTextColor?: boolean;
}
