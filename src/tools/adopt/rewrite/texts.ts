// Takes `Text` and `TextInput` from the theme, so that text with no colour follows it.
import type * as t from '@babel/types';
import { groupBy, obtain } from '../../collections';
import type { Use } from '../find/find';
import { canBeThemedText, isUncoloredText } from '../find/uncolored';
import { importedName } from '../read/links';
import { bindingOf, isTag, parentOf } from '../read/syntax';
import type { Context } from './context';
import { replaceExpression } from './expressions';
import { THEME } from './fileEditor';

export function rewriteTexts(uses: readonly Use[], { editorOf }: Context): void {
  const converted = new Set(uses.map(({ node }) => node));
  /** Text that has a colour comes along, so that the file needs one import. */
  const moves = (element: t.JSXElement) =>
    converted.has(element) || (canBeThemedText(element) && !isUncoloredText(element));

  for (const binding of groupBy(uses, ({ node }) =>
    bindingOf((node as t.JSXElement).openingElement.name)!,
  ).keys()) {
    const editor = editorOf(binding.declaration);
    const name = importedName(binding.declaration);
    // A type, a static, or an element that must stay React Native's own.
    const staying = binding.references.filter(
      (node) => !isTag(node) || !moves(parentOf(parentOf(node)) as t.JSXElement),
    );
    if (staying.length) {
      const alias = editor.claim(`Native${name}`);
      editor.edits.replace(binding.declaration, `${name} as ${alias}`);
      for (const node of staying) replaceExpression(editor, node, alias);
    } else editor.unused.add(binding);

    const here = editor.importedAs(name, THEME);
    if (!here) obtain(editor.imports, THEME, () => new Map()).set(name, binding.name);
    else
      for (const node of binding.references)
        if (!staying.includes(node)) editor.edits.replace(node, here);
  }
}
