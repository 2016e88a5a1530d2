// A sheet that only function components use becomes a hook. Any other becomes a factory, which all can call.
import type * as t from '@babel/types';
import { unique } from '../../collections';
import {
  bindingOf,
  isFunction,
  isInType,
  isMember,
  keyOf,
  lastNameOf,
  sourceOf,
  statementOf,
  upperFirst,
} from '../read/syntax';
import { isInWrappedClass } from '../read/themeColors';
import { isSheetCall } from '../read/values';
import type { Holder } from '../route/holders';
import { isInParameters, type Owner } from '../route/owners';
import type { Routes } from '../route/route';
import type { Context } from './context';
import { replaceExpression } from './expressions';
import type { FileEditor } from './fileEditor';
import { makeFunctionOf, rewriteTypeUses, typeOfColors } from './functions';
import { endOfLine } from './lines';

export function becomesHook(
  { value, binding }: Holder,
  uses: readonly t.Node[],
  routes: Routes,
): boolean {
  const isUntyped =
    !binding.id?.typeAnnotation &&
    !('typeParameters' in value && value.typeParameters) &&
    !('typeArguments' in value && value.typeArguments);
  const isLiteral = (isSheetCall(value) ? value.arguments[0] : value)?.type === 'ObjectExpression';
  return (
    isUntyped &&
    isLiteral &&
    uses.every((use) => isInType(use) || routes.ownerOf(use).kind === 'component')
  );
}

/** The identifiers in an import or an export that carry the sheet's name. */
function namesInLink(link: t.Node): t.Node[] {
  if (link.type === 'ExportDefaultDeclaration') return [link.declaration];
  const { local, imported, exported } = link as Partial<t.ImportSpecifier> &
    Partial<Pick<t.ExportSpecifier, 'exported'>>;
  const names = [imported, local, exported].filter((name) => !!name);
  return names.filter(
    (name, index) => name.start !== names[index - 1]?.start && lastNameOf(name) !== 'default',
  );
}

/** Renames the sheet wherever it is declared, exported or imported. Returns how a name is changed. */
function renameEverywhere({ binding }: Holder, verb: string, { editorOf }: Context) {
  const names = [...(binding.id ? [binding.id] : []), ...binding.links.flatMap(namesInLink)];
  const renamedWith = (suffix: string | number) => (name: string) =>
    name === 'default' ? name : `${verb}${upperFirst(name)}${suffix}`;
  let rename = renamedWith('');
  for (
    let number = 2;
    !names.every((node) => editorOf(node).isFree(rename(lastNameOf(node))));
    number++
  )
    rename = renamedWith(number);
  for (const node of names) {
    const name = lastNameOf(node);
    editorOf(node).edits.replace(
      { start: node.start, end: node.start! + name.length },
      editorOf(node).claim(rename(name)),
    );
  }
  return rename;
}

const patternFor = ({ style }: FileEditor, colors: string) =>
  style.braced([colors === 'colors' ? colors : `colors: ${colors}`]);

function declare(holder: Holder, isHook: boolean, editor: FileEditor) {
  const { edits, style } = editor;
  const { value } = holder;
  const pattern = patternFor(editor, editor.colors);
  if (!isHook) {
    const type = typeOfColors(editor);
    return makeFunctionOf(
      holder,
      type ? `${pattern}: ${style.braced([`colors: ${type}`])}` : pattern,
      editor,
    );
  }
  const styles = isSheetCall(value) ? value.arguments[0]! : value;
  edits.before(styles.start!, `(${pattern}) => (`);
  edits.after(styles.end!, ')');
  if (isSheetCall(value)) return edits.replace(value.callee, editor.use('makeStyles'));
  edits.before(value.start!, `${editor.use('makeStyles')}(`);
  edits.after(value.end!, ')');
}

export function rewriteSheet(holder: Holder, uses: readonly t.Node[], context: Context): void {
  const { editorOf, routes, supplies, leftovers, theme } = context;
  const isHook = becomesHook(holder, uses, routes);
  const rename = renameEverywhere(holder, isHook ? 'use' : 'create', context);
  declare(holder, isHook, editorOf(holder.value));
  const renamed = (use: t.Node) =>
    isMember(use) ? `${sourceOf(use.object)}.${rename(keyOf(use)!)}` : rename(lastNameOf(use));

  /** The line by which a function gets the sheet under `name`. */
  function declarationIn(owner: Owner, use: t.Node, name: string) {
    const editor = editorOf(use);
    const factory = renamed(use);
    if (owner.kind === 'component')
      return `const ${name} = ${isHook ? `${factory}()` : `${editor.use('useThemedStyles')}(${factory})`}`;
    if (owner.kind !== 'method')
      return `const ${name} = ${factory}(${patternFor(editor, supplies.part(use, owner, 'colors'))})`;
    // The wrapper hands a class one sheet. It builds any other itself.
    if (!supplies.classes.get(owner.of) && !isInWrappedClass(use, theme))
      supplies.classes.set(owner.of, factory);
    if (supplies.classes.get(owner.of) !== factory)
      return `const ${name} = ${factory}(this.props.theme)`;
    return `const ${editor.style.braced([name === 'styles' ? name : `styles: ${name}`])} = this.props`;
  }

  const stayLight: t.Node[] = [];
  rewriteTypeUses(uses, renamed, context);
  for (const use of uses.filter((one) => !isInType(one))) {
    const editor = editorOf(use);
    const owner = routes.ownerOf(use);
    const fn = owner.kind === 'holder' ? owner.holder.value : 'fn' in owner ? owner.fn : undefined;
    const hasBody =
      isFunction(fn) &&
      (owner.kind === 'component' ||
        ((owner.kind === 'method' || fn.body.type === 'BlockStatement') &&
          !isInParameters(use, fn)));
    if (hasBody) {
      const name = isMember(use)
        ? editor.claim(keyOf(use)!.replace(/^default$/, 'styles'))
        : lastNameOf(use);
      if (isMember(use)) editor.edits.replace(use, name);
      supplies.sheet(use, owner, fn, name, declarationIn(owner, use, name));
    } else if (owner.kind !== 'none') {
      replaceExpression(
        editor,
        use,
        `${renamed(use)}(${patternFor(editor, supplies.part(use, owner, 'colors'))})`,
      );
    } else {
      leftovers.push({ node: use, reason: 'fixedToLight' });
      if (isMember(use)) editor.edits.replace(use, `${renamed(use)}(${editor.use('light')})`);
      else stayLight.push(use);
    }
  }

  // Where no theme reaches, the old name goes on standing for the light sheet.
  for (const binding of unique(stayLight.map((use) => bindingOf(use)!))) {
    const editor = editorOf(binding.declaration);
    const { newline, semicolon } = editor.style;
    const line = `const ${binding.name} = ${rename(binding.name)}(${editor.use('light')})${semicolon}`;
    const { end } = statementOf(binding.declaration);
    if (binding.kind === 'import') editor.belowImports.push(line);
    else editor.edits.after(endOfLine(editor.module.text, end!) ?? end!, newline + line);
  }
}
