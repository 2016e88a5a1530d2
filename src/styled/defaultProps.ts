import type { Tokens } from '../core/base/values';
import type { Internals } from '../core/store/internals';
import { mergeProps } from '../core/themes/mergeProps';
import { sheets } from '../platform/sheets';
import { listStyles } from '../react/useDefaultProps';
import { useSheet } from '../react/useSheet';
import { finderFor } from '../sheets/cache/sharedSheet';
import type { FromTheme, UseElement } from './recipe';

/** Lays an element's props over those that `options.props` takes from the theme. */
export function withDefaultProps(
  { store, useScope }: Internals,
  factories: readonly FromTheme[],
  useElement: UseElement,
): UseElement {
  // A sheet hands on a list as it is. An object it would take for a style, and turn into CSS.
  const find = finderFor(store, sheets, (theme, _, surroundings) => ({
    layers: factories.map((factory) => factory(theme as Tokens, surroundings) ?? {}),
  }));
  return function useWithDefaults(props) {
    const layers = useSheet(useScope(), find).layers as object as Tokens[];
    const merged = [...layers, props].reduce((all, layer) => mergeProps(all, layer, listStyles));
    return useElement(merged);
  };
}
