import { useRef, type ReactNode } from 'react';
import type { Contrast, Scheme } from '../core/themes/look';
import { scopeFor, type Scope, type ScopeProps } from '../core/store/scope';
import type { ThemePatch } from '../core/themes/themeTypes';
import type { ScopeContexts } from './scopeContexts';
import { useDeferredScope } from './useDeferredScope';

export interface ThemeScopeProps<Theme = object, Name extends string = string> {
  children?: ReactNode;
  scheme?: Scheme | 'inverse';
  palette?: Name;
  contrast?: Contrast;
  /** A patch for this subtree. It also holds in the scopes inside. */
  override?: ThemePatch<Theme, Name>;
  /**
   * For a screen that is mounted but out of sight. While this is true, a change reaches the subtree
   * after the rest has been shown. It has no effect on the web.
   */
  defer?: boolean;
}

export function useChildScope(parent: Scope, props: ScopeProps): Scope {
  const scope = useRef<Scope>(undefined);
  return (scope.current = scopeFor(parent, props, scope.current));
}

export function createThemeScope({
  useScope,
  Provide,
}: ScopeContexts): (props: ThemeScopeProps) => ReactNode {
  return function ThemeScope({ children, scheme, palette, contrast, override, defer }) {
    const outer = useDeferredScope(useScope(), defer);
    const scope = useChildScope(outer, { scheme, palette, contrast, override });
    return <Provide scope={scope}>{children}</Provide>;
  };
}
