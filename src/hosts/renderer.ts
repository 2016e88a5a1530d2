import type { ElementType, ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Tokens } from '../core/base/values';

/** Returns the hook that renders `Component` with some props. */
export const rendererOf =
  (Component: ElementType): ((props: Tokens) => ReactElement) =>
  (props) =>
    jsx(Component, props);
