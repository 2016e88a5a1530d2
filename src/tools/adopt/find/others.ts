// What keeps an app light without being a colour in a style.
import type * as t from '@babel/types';
import { tryRead } from '../../../color/rgba';
import type { Module } from '../read/model';
import {
  branchesOf,
  isCall,
  isInType,
  keyOf,
  lineage,
  nameOf,
  parentOf,
  sourceOf,
  takerOf,
} from '../read/syntax';
import { themeExportOf, type ThemeModule } from '../read/themeModule';
import { packageOf } from '../read/values';

export interface StatusBarStyle {
  readonly node: t.Node;
  /** What it is now, and what it must be in the dark. */
  readonly light: string;
  readonly dark: string;
}

/** Styles with dark icons. Light icons stand on a dark fill, which stays dark. */
export function darkStatusBarsIn({ nodes }: Module): StatusBarStyle[] {
  return nodes.strings.flatMap((node) => {
    const light = node.type === 'StringLiteral' ? node.value : '';
    if (light !== 'dark' && light !== 'dark-content') return [];
    const holder = lineage(node)
      .slice(1)
      .find((one) => !/^(Conditional|Logical|TSAs|JSXExpression)/.test(one.type))!;
    const given =
      holder.type === 'JSXAttribute' || holder.type === 'ObjectProperty' ? holder.value : undefined;
    const name = holder.type === 'JSXAttribute' ? nameOf(holder.name) : keyOf(holder);
    const isValue = given ? branchesOf(given).includes(node) : false;
    const isExpos =
      name === 'style' &&
      holder.type === 'JSXAttribute' &&
      packageOf((parentOf(holder) as t.JSXOpeningElement).name)?.source === 'expo-status-bar';
    const isOne =
      light === 'dark'
        ? isValue && (isExpos || name === 'statusBarStyle')
        : isValue ||
          (isCall(holder) && takerOf(node) === holder) ||
          /^(AssignmentPattern|VariableDeclarator)$/.test(holder.type);
    return isOne ? { node, light, dark: light.replace('dark', 'light') } : [];
  });
}

const CSS_COLOR =
  /(?:color|background|border|fill|stroke)[\w-]*\s*:[^;]*?(#\w+|\w+\([^()]*\)|[a-z]+)\s*(?:;|$)/gim;

/** The pieces of templates such as styled-components' that hold a colour. */
export function cssColorsIn({ nodes }: Module): t.Node[] {
  return nodes.strings.flatMap((node) => {
    const template = parentOf(node);
    if (
      template.type !== 'TaggedTemplateExpression' ||
      !/^(styled|css)\b/.test(sourceOf(template.tag))
    )
      return [];
    const holdsColor = (text: string) =>
      [...text.matchAll(CSS_COLOR)].some(([, value]) => tryRead(value)?.alpha);
    return template.quasi.quasis.filter(({ value }) => holdsColor(value.raw));
  });
}

/** The places that an earlier run could only give the light theme. */
export const lightThemeUsesIn = ({ bindings }: Module, theme: ThemeModule): t.Node[] =>
  bindings
    .filter(({ id }) => themeExportOf(id!, theme) === 'light')
    .flatMap(({ references }) => references.filter((node) => !isInType(node)));

const ASKS_FOR_THE_SCHEME =
  /isDark|dark(Mode|Theme)|scheme|\b(theme|mode|appearance)\w*\s*[!=]==?\s*['"](dark|light)/i;

/** Whether the app picks this value by whether it is dark. */
export const isPickedByScheme = (node: t.Node): boolean =>
  lineage(node).some(
    (one) =>
      ((one.type === 'ConditionalExpression' || one.type === 'IfStatement') &&
        ASKS_FOR_THE_SCHEME.test(sourceOf(one.test))) ||
      (one.type === 'ObjectProperty' && isPairOfSchemes(one)),
  );

function isPairOfSchemes(property: t.ObjectProperty) {
  const keys = (parentOf(property) as t.ObjectExpression).properties.map(keyOf);
  return keys.length === 2 && keys.includes('light') && keys.includes('dark');
}
