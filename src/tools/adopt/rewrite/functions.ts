// Turns a constant into a function of the theme's colours, and gives a helper them as its first parameter.
import type * as t from '@babel/types';
import { callOf, isFunction, isInType, parentOf, sourceOf } from '../read/syntax';
import type { Holder } from '../route/holders';
import { withParentheses } from './bodies';
import type { Context } from './context';
import { replaceExpression } from './expressions';
import type { FileEditor } from './fileEditor';
import { gapBefore } from './lines';

export const typeOfColors = (editor: FileEditor): string | undefined =>
  editor.module.isTypeScript ? editor.use('ThemeColors') : undefined;

/** `const name: Type = value` becomes `const name = (parameter): Type => value`. */
export function makeFunctionOf(
  { binding, value }: Holder,
  parameter: string,
  editor: FileEditor,
): void {
  const { edits, module } = editor;
  const annotation = binding.id?.typeAnnotation;
  const range = withParentheses(value, module.text);
  if (module.text[range.start] === '{') {
    edits.before(range.start, '(');
    edits.after(range.end, ')');
  }
  const type = annotation ? sourceOf(annotation) : '';
  // Without parentheses, the arrow of a function's type would swallow ours.
  const result = /=>/.test(type) ? `: (${type.slice(1).trim()})` : type;
  if (annotation) edits.replace(annotation, '');
  edits.before(range.start, `(${parameter})${result} => `);
}

/** Puts `item` before the first of a list's items, in the list's own layout. */
function putFirst({ edits, module }: FileEditor, first: t.Node, item: string) {
  const start = (first.extra?.parenStart as number | undefined) ?? first.start!;
  edits.before(start, `${item},${gapBefore(module.text, start)}`);
}

function addParameter(fn: t.Function, parameter: string, editor: FileEditor) {
  const { edits, module } = editor;
  const [first] = fn.params;
  if (!first)
    return edits.after(
      module.text.indexOf('(', fn.typeParameters?.end ?? fn.start!) + 1,
      parameter,
    );
  putFirst(editor, first, parameter);
  if (first.start === fn.start) {
    edits.before(first.start!, '(');
    edits.after(first.end!, ')');
  }
}

/** What was a value is a function now, so `typeof name` must ask for its result. */
export function rewriteTypeUses(
  uses: readonly t.Node[],
  nameAt: (use: t.Node) => string,
  { editorOf }: Context,
): void {
  for (const use of uses.filter(isInType))
    editorOf(use).edits.replace(parentOf(use), `ReturnType<typeof ${nameAt(use)}>`);
}

export function rewriteFunction(holder: Holder, uses: readonly t.Node[], context: Context): void {
  const { editorOf, routes, supplies, leftovers } = context;
  const home = editorOf(holder.value);
  const parameter = [home.colors, typeOfColors(home)].filter(Boolean).join(': ');
  const isHelper = holder.kind === 'helper' && isFunction(holder.value);
  if (isHelper) addParameter(holder.value, parameter, home);
  else makeFunctionOf(holder, parameter, home);

  rewriteTypeUses(uses, sourceOf, context);
  for (const use of uses.filter((one) => !isInType(one))) {
    const editor = editorOf(use);
    const owner = routes.ownerOf(use);
    const colors = supplies.part(use, owner, 'colors');
    if (owner.kind === 'none') leftovers.push({ node: use, reason: 'fixedToLight' });
    const call = callOf(use);
    if (!isHelper) replaceExpression(editor, use, `${sourceOf(use)}(${colors})`);
    else if (!call) editor.edits.after(use.end!, `.bind(null, ${colors})`);
    else if (call.arguments[0]) putFirst(editor, call.arguments[0], colors);
    else editor.edits.after(call.end! - 1, colors);
  }
}
