import type { AtRule } from 'postcss';
import { fromName, type Condition } from './cssConditions';

/** The conditions of a block such as `@plugin "daisyui/theme" { name: "ocean"; default: true }`. */
export function conditionsOfPlugin({ name, params, nodes = [] }: AtRule): Condition[] | undefined {
  if (name !== 'plugin' || !/daisyui[/-]theme/.test(params)) return undefined;
  const option = (wanted: string) =>
    nodes
      .flatMap((node) => (node.type === 'decl' && node.prop === wanted ? node.value : []))
      .at(-1)
      ?.replace(/["']/g, '');
  if (option('default') === 'true') return [{}];
  return [
    option('prefersdark') === 'true' ? { scheme: 'dark' } : fromName(option('name') ?? 'custom'),
  ];
}
