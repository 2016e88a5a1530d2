import type { ReactNode } from 'react';

/** On the web a switch renders nothing, so there is nothing to tell. */
export const ProvideChannels = (props: { children?: ReactNode }): ReactNode => props.children;
