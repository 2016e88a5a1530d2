import type { ReactNode } from 'react';
import type { Owner } from '../core/store/ownership';
import type { Store } from '../core/store/store';

export interface BootMarkupProps {
  store: Store;
  owner: Owner;
  nonce?: string;
}

/** A native app has no page to boot. */
export const BootMarkup: (props: BootMarkupProps) => ReactNode = () => null;
