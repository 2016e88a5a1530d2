import type { ElementType } from 'react';
import type { AnyPatch } from '../core/themes/merge';
import type { JoinStyles } from '../core/themes/mergeProps';
import type { Tokens } from '../core/base/values';
import type { Factory } from '../sheets/cache/sheet';
import type { SheetCompiler } from '../sheets/cache/compiler';
import { finderFor } from '../sheets/cache/sharedSheet';
import type { ScopeContexts } from './scopeContexts';
import { useChildScope } from './ThemeScope';
import { useDefaultProps } from './useDefaultProps';
import { useSelection } from './useSelection';
import { useSheet } from './useSheet';
import { wrap } from './wrap';

export interface WithStylesOptions<PropName extends string = string> {
  /** The prop that gets the styles. Default: `'styles'`. */
  propName?: PropName;
  /** Whether the component also gets `theme`, and so renders on every switch. Default: true. */
  forwardTheme?: boolean;
  /** Whether a caller's `theme` patch also reaches the components inside. Default: true. */
  propagate?: boolean;
  /** The wrapper's display name. */
  name?: string;
}

export interface Wrappers {
  withTheme(Component: ElementType): object;
  withStyles(factory: Factory, options?: WithStylesOptions): (Component: ElementType) => object;
  withDefaultProps(name: string, Component: ElementType): object;
}

export function createWrappers(
  { useScope, Provide }: ScopeContexts,
  sheets: SheetCompiler,
  joinStyles: JoinStyles,
): Wrappers {
  function usePatched(patch: unknown, wantsTheme: boolean) {
    const scope = useChildScope(useScope(), { override: patch as AnyPatch });
    return [scope, useSelection(scope, ({ theme }) => wantsTheme && theme)] as const;
  }

  return {
    withTheme: (Component) =>
      wrap(Component, 'withTheme', function useThemed(props) {
        const [scope, theme] = usePatched(props.theme, true);
        return (
          <Provide scope={scope}>
            <Component {...props} theme={theme} />
          </Provide>
        );
      }),

    withStyles:
      (factory, { propName = 'styles', forwardTheme = true, propagate = true, name } = {}) =>
      (Component) => {
        function useStyled({ theme: patch, ...props }: Tokens) {
          const [scope, theme] = usePatched(patch, forwardTheme);
          const injected = {
            [propName]: useSheet(scope, finderFor(scope.store, sheets, factory), props),
            ...(theme && { theme }),
          };
          const element = <Component {...props} {...injected} />;
          return propagate ? <Provide scope={scope}>{element}</Provide> : element;
        }
        return wrap(Component, 'withStyles', useStyled, name);
      },

    withDefaultProps: (name, Component) =>
      wrap(Component, 'withDefaultProps', function useDefaulted(props) {
        const own = (Component as { defaultProps?: Tokens }).defaultProps;
        return <Component {...useDefaultProps(useScope(), name, props, joinStyles, own)} />;
      }),
  };
}
