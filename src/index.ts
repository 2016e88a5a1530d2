import type { ImageStyle, TextStyle, ViewStyle } from 'react-native';
import { setAppearance } from './platform/appearance';
import { sheets } from './platform/sheets';
import { createInstance } from './react/createInstance';
import type { CreateTheming } from './react/options';
import { listStyles } from './react/useDefaultProps';

export { extendTheme } from './core/themes/merge';
export type * from './publicTypes';

// Inside, a theme is any object. The casts give the instance the types that were inferred.
/** Creates a theming instance, isolated from every other. Its types are inferred from the themes. */
export const createTheming: CreateTheming<ViewStyle | TextStyle | ImageStyle> = (options) =>
  createInstance(options as never, sheets, listStyles, setAppearance) as never;
