import type { CSSProperties } from 'react';
import { flattenStyles } from '../core/themes/mergeProps';
import { createInstance } from '../react/createInstance';
import type { CreateTheming } from '../react/options';
import { domRenderer } from '../sheets/web/domRenderer';
import { webSheets } from '../sheets/web/webSheets';

export { extendTheme } from '../core/themes/merge';
export type * from '../publicTypes';

// Inside, a theme is any object. The casts give the instance the types that were inferred.
/** Creates a theming instance for plain React DOM, whose styles are CSS properties. */
export const createTheming: CreateTheming<
  CSSProperties & { [name: `--${string}`]: string | number }
> = (options) => createInstance(options as never, webSheets(domRenderer), flattenStyles) as never;
