// Colours that stay light in ways that are no expression to replace.
import type * as t from '@babel/types';
import { tryRead } from '../../../color/rgba';
import type { Leftover } from './reasons';
import type { Module } from '../read/model';
import { isInType, parentOf, sourceOf } from '../read/syntax';
import { themeExportOf, type ThemeModule } from '../read/themeModule';

const CSS_COLOR =
  /(?:color|background|border|fill|stroke)[\w-]*\s*:[^;]*?(#\w+|\w+\([^()]*\)|[a-z]+)\s*(?:;|$)/gim;

/** The pieces of templates such as styled-components' that hold a colour. */
function cssColorsIn({ nodes }: Module): t.Node[] {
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
const lightThemeUsesIn = ({ bindings }: Module, theme: ThemeModule): t.Node[] =>
  bindings
    .filter(({ id }) => themeExportOf(id!, theme) === 'light')
    .flatMap(({ references }) => references.filter((node) => !isInType(node)));

export const fixedColorsIn = (module: Module, theme: ThemeModule): Leftover[] => [
  ...cssColorsIn(module).map((node): Leftover => ({ node, reason: 'css' })),
  ...lightThemeUsesIn(module, theme).map((node): Leftover => ({ node, reason: 'fixedToLight' })),
];
