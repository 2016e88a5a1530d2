import { useEffect } from 'react';
import { StyleSheet, type StyleProp, type TextStyle } from 'react-native';
import type { Scope } from '../../core/store/scope';
import { useSelection } from '../../react/useSelection';
import { unreadStyle } from '../../sheets/web/unreadStyle';
import type { Cascade } from './cascade';

interface StyleLogProps {
  scope: Scope;
  name: string;
  sources: Cascade['sources'];
  own: StyleProp<TextStyle>;
  resolved: StyleProp<TextStyle>;
}

/** Prints a `Text`'s style, and who set each property, whenever either changes. */
export function StyleLog({ scope, name, sources, own, resolved }: StyleLogProps): null {
  const scheme = useSelection(scope, (state) => state.scheme);
  const ownStyle = unreadStyle(own) ?? {};
  const lines = Object.entries(StyleSheet.flatten(resolved) ?? {}).map(([key, value]) => {
    const source = key in ownStyle ? 'its own style' : (sources?.[key] ?? 'the theme');
    return `  ${key}: ${JSON.stringify(value)} from ${source}`;
  });
  const report = [`Livery: the style of ${name}, in ${scheme}`, ...lines.sort()].join('\n');
  useEffect(() => void console.log(report), [report]);
  return null;
}
