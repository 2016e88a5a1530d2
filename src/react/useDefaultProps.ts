import { mergeProps, type JoinStyles } from '../core/themes/mergeProps';
import type { Scope } from '../core/store/scope';
import type { Tokens } from '../core/base/values';
import { useSelection } from './useSelection';

/** React Native takes a list, which leaves a sheet's style unread and so a class on the web. */
export const listStyles: JoinStyles = (weaker, stronger) => [weaker, stronger];

/** `props`, laid over `theme.components[name]`, laid over the component's own defaults. */
export function useDefaultProps(
  scope: Scope,
  name: string,
  props: Tokens,
  join: JoinStyles,
  own?: Tokens,
): Tokens {
  const defaults = useSelection(
    scope,
    ({ theme }) => (theme as { components?: Record<string, Tokens> }).components?.[name],
    unchanged,
  );
  if (!defaults && !own) return props;
  return mergeProps(mergeProps(own, defaults ?? {}, join), props, join);
}

// Given as a selector, it has the defaults compared by content.
const unchanged = (defaults: Tokens | undefined) => defaults;
