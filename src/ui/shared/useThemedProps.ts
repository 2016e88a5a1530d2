import { flattenStyles, isStyleProp, mergeProps } from '../../core/themes/mergeProps';
import type { Scope } from '../../core/store/scope';
import { isPlain, type Tokens } from '../../core/base/values';
import { listStyles } from '../../react/useDefaultProps';
import { useStandardScope } from '../../standard/useStandardScope';
import { makeSheet, type Data } from './makeSheet';

// Default styles go through a sheet, so that on the web they too switch with no render.
const useDefaults = /* @__PURE__ */ makeSheet((theme, { name }: { name: string }) => {
  const styles: Tokens = {};
  const others: Tokens = {};
  for (const [key, value] of Object.entries(theme.components?.[name] ?? {})) {
    const flat = isStyleProp(key) && typeof value === 'object' && flattenStyles({}, value);
    if (isPlain(flat)) styles[key] = flat;
    else others[key] = value;
  }
  return { ...styles, others: [others] as Data<Tokens> };
});

/** The nearest scope, and `props` laid over `theme.components[name]`. */
export function useThemedProps<Props extends object>(name: string, props: Props): [Scope, Props] {
  const scope = useStandardScope();
  const { others, ...styles } = useDefaults(scope, { name });
  return [scope, mergeProps({ ...others[0], ...styles }, props as Tokens, listStyles) as Props];
}
