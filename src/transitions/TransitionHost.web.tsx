import type { ReactNode } from 'react';

/** The browser takes the picture and lays it over the page, so there is nothing to add. */
export function TransitionHost({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
