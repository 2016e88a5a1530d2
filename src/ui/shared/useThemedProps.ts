import { flattenStyles, isStyleProp, mergeProps } from '../../core/themes/mergeProps';
import type { Scope } from '../../core/store/scope';
import { isPlain, type Tokens } from '../../core/base/values';
import { listStyles } from '../../react/useDefaultProps';
import type { StandardTheme } from '../../core/themes/standardTheme';
import { useStandardScope } from '../../standard/useStandardScope';
import { makeKeyedSheet } from './makeKeyedSheet';
import type { Data } from './makeSheet';

/** A component's name in `theme.components`, as one lasting object. */
type Named = { readonly name: string };

export type DefaultsSheet = { others?: Data<Tokens> };

/** Default styles go through a sheet, so that on the web they too switch with no render. */
export function defaultsSheet(theme: StandardTheme, { name }: Named): DefaultsSheet {
  const defaults = theme.components?.[name];
  if (!defaults) return {};
  const styles: Tokens = {};
  const others: Tokens = {};
  for (const [key, value] of Object.entries(defaults)) {
    const flat = isStyleProp(key) && typeof value === 'object' && flattenStyles({}, value);
    if (isPlain(flat)) styles[key] = flat;
    else others[key] = value;
  }
  return { ...styles, others: [others] };
}

const defaultsHookFor = /* @__PURE__ */ makeKeyedSheet(defaultsSheet);

/** `props` laid over the theme's defaults, or `props` themselves if it has none. */
export function overDefaults<Props>(sheet: DefaultsSheet, props: Props): Props {
  if (!sheet.others) return props;
  const { others, ...styles } = sheet;
  return mergeProps({ ...others[0], ...styles }, props as Tokens, listStyles) as Props;
}

const components: Record<string, Named> = {};

/** The nearest scope, and `props` laid over `theme.components[name]`, less any that is undefined. */
export function useThemedProps<Props extends object>(name: string, props: Props): [Scope, Props] {
  const scope = useStandardScope();
  const given = mergeProps(undefined, props as Tokens, listStyles) as Props;
  return [scope, overDefaults(defaultsHookFor(scope)((components[name] ??= { name }))(), given)];
}
