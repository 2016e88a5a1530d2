import type * as t from '@babel/types';
import { attributeOf, parentOf, sourceOf } from '../read/syntax';
import type { FileEditor } from './fileEditor';
import { gapBefore } from './lines';

/** Puts another expression in place of one, also where that is `prop="text"`, `{ name }` or `export { name }`. */
export function replaceExpression({ edits }: FileEditor, node: t.Node, text: string): void {
  const parent = parentOf(node);
  if (parent.type === 'JSXAttribute') return edits.replace(node, `{${text}}`);
  if (parent.type === 'ObjectProperty' && parent.shorthand)
    return edits.replace(node, `${sourceOf(node)}: ${text}`);
  const isExportedAsItIs =
    parent.type === 'ExportSpecifier' && parent.exported.start === node.start;
  edits.replace(node, isExportedAsItIs ? `${text} as ${sourceOf(node)}` : text);
}

/** Adds a prop after the element's others, on a line of its own if they are. */
export function addAttribute(
  { edits, module }: FileEditor,
  { openingElement }: t.JSXElement,
  attribute: string,
): void {
  const last = openingElement.attributes.at(-1);
  const gap = last ? gapBefore(module.text, last.start!) : ' ';
  edits.after((last ?? openingElement.typeParameters ?? openingElement.name).end!, gap + attribute);
}

/** Gives an element a style property that its own style outranks. */
export function layStyleUnder(editor: FileEditor, element: t.JSXElement, property: string): void {
  const style = editor.style.braced([property]);
  const given = attributeOf(element, 'style')?.value;
  if (given?.type !== 'JSXExpressionContainer')
    return addAttribute(editor, element, `style={${style}}`);
  editor.edits.after(given.start! + 1, `[${style}, `);
  editor.edits.before(given.end! - 1, ']');
}
