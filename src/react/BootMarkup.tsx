import type { ReactNode } from 'react';
import type { Provider } from '../core/store/state';
import type { Store } from '../core/store/store';

export interface BootMarkupProps {
  store: Store;
  provider: Provider;
  nonce?: string;
}

/** A native app has no page to boot. */
export const BootMarkup: (props: BootMarkupProps) => ReactNode = () => null;
