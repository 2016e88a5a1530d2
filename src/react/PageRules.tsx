import type { ReactNode } from 'react';
import type { Scope } from '../core/store/scope';

export interface PageRulesProps {
  scope: Scope;
  nonce?: string;
  children?: ReactNode;
}

/** A native app has no page. */
export const PageRules = ({ children }: PageRulesProps): ReactNode => children;
