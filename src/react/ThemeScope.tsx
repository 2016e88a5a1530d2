import { useRef, type ReactNode } from 'react';
import type { Contrast, Scheme } from '../core/themes/look';
import { scopeFor, type Scope, type ScopeProps } from '../core/store/scope';
import type { ThemePatch } from '../core/themes/themeTypes';
import type { ScopeContexts } from './scopeContexts';

export interface ThemeScopeProps<Theme = object, Name extends string = string> {
  children?: ReactNode;
  scheme?: Scheme | 'inverse';
  palette?: Name;
  contrast?: Contrast;
  /** A patch for this subtree. It also holds in the scopes inside. */
  override?: ThemePatch<Theme, Name>;
}

export function useChildScope(parent: Scope, props: ScopeProps): Scope {
  const scope = useRef<Scope>(undefined);
  return (scope.current = scopeFor(parent, props, scope.current));
}

export function createThemeScope({
  useScope,
  Provide,
}: ScopeContexts): (props: ThemeScopeProps) => ReactNode {
  return function ThemeScope({ children, scheme, palette, contrast, override }) {
    const scope = useChildScope(useScope(), { scheme, palette, contrast, override });
    return <Provide scope={scope}>{children}</Provide>;
  };
}
