// The expressions whose value is a colour. Whether they are used as one is for flow.ts to say.
import type * as t from '@babel/types';
import { tryRead, type Rgba } from '../../../color/rgba';
import { originOf, isModule } from '../read/links';
import type { Binding, Module } from '../read/model';
import {
  functionAround,
  isAssignedTo,
  isInType,
  isMember,
  keyOf,
  lineage,
  moduleOf,
  nameOf,
  parentOf,
  takerOf,
  unwrap,
  wholeChain,
} from '../read/syntax';
import { holdsThemeColors } from '../read/themeColors';
import { tokensIn, type ThemeModule } from '../read/themeModule';
import { isSheetCall, textOf, valueOf } from '../read/values';

export interface Site {
  readonly node: t.Node;
  /** The colour as it is written. */
  readonly text: string;
  readonly color: Rgba;
  /** The literal that a constant leads to. */
  readonly definition?: t.Node;
  /** The names on the way to that constant, such as `Colors`, `brand`. */
  readonly ownName?: readonly string[];
  /** Set if the expression reads a token of the theme already. */
  readonly token?: string;
}

/** React Native would read `oklch()` as no colour, and so must we. */
const colorIn = (text: string | undefined) =>
  text && text.length < 50 && text === text.trim() && !/^(oklch|transparent)/i.test(text)
    ? tryRead(text)
    : undefined;

/** `red` may be a name for anything, which `#f00` seldom is. */
export const isWord = ({ text }: Site): boolean => /^\w+$/.test(text);

/** From `BRAND`, the whole of `BRAND + '80'`, if that is still a colour. */
function widened(node: t.Node): t.Node {
  const taker = takerOf(node);
  const joins = taker.type === 'TemplateLiteral' || taker.type === 'BinaryExpression';
  return joins && colorIn(textOf(taker)) ? widened(taker) : node;
}

function namesOf(node: t.Node): string[] {
  if (isMember(node)) return [...namesOf(unwrap(node.object)), keyOf(node) ?? ''];
  const origin = originOf(node);
  return [(origin && !isModule(origin) && origin.id?.name) || (nameOf(node) ?? '')];
}

/** A plain local variable is not one: the colour that it is given is the site. */
const mayBeConstant = ({ isTopLevel, declaration, id }: Binding) =>
  isTopLevel || (declaration.type === 'VariableDeclarator' && declaration.id !== id);

function constantAt(reference: t.Node, theme: ThemeModule): Site | undefined {
  const chain = wholeChain(reference);
  if (isInType(reference) || /^Export/.test(takerOf(chain).type) || isAssignedTo(chain))
    return undefined;
  const definition = valueOf(chain);
  if (!definition || !colorIn(textOf(chain)) || functionAround(definition)) return undefined;
  if (moduleOf(definition) === theme.existing?.module) return undefined;
  const node = widened(chain);
  const text = textOf(node)!;
  const isNamed = node === chain && !lineage(definition).some(isSheetCall);
  return {
    node,
    text,
    color: colorIn(text)!,
    definition,
    ownName: isNamed ? namesOf(chain) : undefined,
  };
}

export function sitesIn(module: Module, theme: ThemeModule): Site[] {
  const sites = new Map<t.Node, Site>();
  for (const node of module.nodes.strings) {
    const parent = parentOf(node);
    const isName =
      ('key' in parent && parent.key === node) || 'source' in parent || isMember(parent);
    const text = isName ? undefined : textOf(node);
    const color = colorIn(text);
    if (color && widened(node) === node) sites.set(node, { node, color, text: text! });
  }
  const lights = theme.existing && tokensIn(theme.existing.lists.light);
  for (const binding of module.bindings) {
    const isThemes = holdsThemeColors(binding, theme);
    for (const reference of isThemes || mayBeConstant(binding) ? binding.references : []) {
      const node = wholeChain(reference);
      const token = isThemes ? keyOf(node) : undefined;
      const text = token && lights!.get(token);
      const color = colorIn(text);
      const site = color ? { node, color, token, text: text! } : constantAt(reference, theme);
      if (site) sites.set(site.node, site);
    }
  }
  return [...sites.values()].sort((a, b) => a.node.start! - b.node.start!);
}
