import type { ReactNode } from 'react';
import type { ServerPage } from '../core/store/serverPage';

export interface PageRulesProps {
  page?: ServerPage;
  nonce?: string;
  children?: ReactNode;
}

/** A native app has no page. */
export const PageRules = ({ children }: PageRulesProps): ReactNode => children;
