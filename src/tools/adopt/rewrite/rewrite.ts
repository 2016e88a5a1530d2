// Stage 4: the new text of each file. Nothing is written here.
import type * as t from '@babel/types';
import { fail } from '../../../core/base/errors';
import { obtain } from '../../collections';
import type { Decision } from '../decide/decide';
import type { Findings } from '../find/find';
import { gapsIn } from '../find/icons';
import type { StatusBarStyle } from '../find/statusBars';
import type { Leftover } from '../find/reasons';
import { relativePath } from '../read/files';
import { exportOf } from '../read/links';
import type { App, Module } from '../read/model';
import { attributeOf, moduleOf, nameOf, takerOf } from '../read/syntax';
import { isInWrappedClass } from '../read/themeColors';
import type { ThemeModule } from '../read/themeModule';
import { isSheetCall } from '../read/values';
import { valuesOf, type Routes } from '../route/route';
import { wrapClass } from './classes';
import type { Context } from './context';
import { allowDarkMode } from './expoConfig';
import { addAttribute, layStyleUnder, replaceExpression } from './expressions';
import { createFileEditor, THEME, type FileEditor } from './fileEditor';
import { rewriteFunction } from './functions';
import { finishImports } from './imports';
import { printTheme } from './printTheme';
import { rewriteRoot } from './root';
import { becomesHook, rewriteSheet } from './sheets';
import { createSupplies } from './supplies';
import { rewriteTexts } from './texts';

export interface Rewrite {
  /** The new text, by file. */
  readonly files: Map<string, string>;
  readonly statusBars: readonly StatusBarStyle[];
  readonly leftovers: readonly Leftover[];
  readonly nextSteps: readonly string[];
}

/** Returns whether it could. */
function rewriteStatusBar(
  { node, light, dark }: StatusBarStyle,
  { routes, supplies, editorOf, leftovers }: Context,
) {
  const owner = routes.ownerOf(node);
  // In a variable or a default, the strings would lose their literal types.
  const isPlain = /^(JSXAttribute|CallExpression|ObjectProperty|ConditionalExpression)$/.test(
    takerOf(node).type,
  );
  if (!isPlain || (owner.kind !== 'component' && owner.kind !== 'method')) {
    leftovers.push({ node, reason: 'statusBar' });
    return false;
  }
  const editor = editorOf(node);
  const { quoted } = editor.style;
  const choice = `${supplies.part(node, owner, 'isDark')} ? ${quoted(dark)} : ${quoted(light)}`;
  replaceExpression(
    editor,
    node,
    takerOf(node).type === 'ConditionalExpression' ? `(${choice})` : choice,
  );
  return true;
}

function colorIcon(editor: FileEditor, icon: t.JSXElement, token: string) {
  const color = attributeOf(icon, 'color')?.value;
  if (!color) return addAttribute(editor, icon, `color={${token}}`);
  for (const gap of gapsIn(color)) {
    if (nameOf(gap) === 'undefined') editor.edits.replace(gap, token);
    else editor.edits.after(gap.end!, ` ?? ${token}`);
  }
}

function checkExports(editors: Iterable<FileEditor>, { existing, file }: ThemeModule) {
  const needed = [...editors].flatMap(({ imports }) => [...(imports.get(THEME)?.keys() ?? [])]);
  const missing =
    existing &&
    needed.find(
      (name) => !exportOf(existing.module, name) && !existing.module.otherNames.has(name),
    );
  if (missing)
    fail(
      `${relativePath('.', file)} no longer exports ${missing}, which the rewritten code needs. Export it again.`,
    );
}

export function rewrite(
  app: App,
  theme: ThemeModule,
  findings: Findings,
  routes: Routes,
  decision: Decision,
): Rewrite {
  const uses = [...decision.tokenOf.keys()];
  const holders = routes.themedHolders(uses);
  const replaced = valuesOf(uses);
  for (const [holder, remaining] of holders) {
    if (isSheetCall(holder.value) && becomesHook(holder, remaining, routes))
      replaced.add(holder.value.callee);
  }

  const editors = new Map<Module, FileEditor>();
  function editorOf(node: t.Node) {
    const module = moduleOf(node);
    return obtain(editors, module, () => createFileEditor(module, theme, replaced));
  }
  const supplies = createSupplies(theme, editorOf);
  const context: Context = { app, theme, routes, supplies, editorOf, leftovers: [], nextSteps: [] };

  for (const [{ kind, node }, { name }] of decision.tokenOf) {
    if (kind === 'text') continue;
    const token = `${supplies.part(node, routes.ownerOf(node), 'colors')}.${name}`;
    if (kind === 'icon') colorIcon(editorOf(node), node as t.JSXElement, token);
    else if (kind === 'input')
      layStyleUnder(editorOf(node), node as t.JSXElement, `color: ${token}`);
    else replaceExpression(editorOf(node), node, token);
  }
  rewriteTexts(
    uses.filter(({ kind }) => kind === 'text'),
    context,
  );
  const statusBars = findings.statusBars.filter((statusBar) =>
    rewriteStatusBar(statusBar, context),
  );
  for (const [holder, remaining] of holders)
    (holder.kind === 'sheet' ? rewriteSheet : rewriteFunction)(holder, remaining, context);

  const { leftovers, nextSteps } = context;
  const [first] = editors.values();
  if (!first) return { files: new Map(), statusBars, leftovers, nextSteps };
  rewriteRoot(context);
  supplies.finish();
  for (const [node, factory] of supplies.classes)
    if (!isInWrappedClass(node, theme)) wrapClass(node, factory, editorOf(node));
  checkExports(editors.values(), theme);

  const files = theme.existing ? new Map<string, string>() : allowDarkMode(app, nextSteps);
  const themeText = printTheme(theme, decision, first.style);
  if (themeText) files.set(theme.file, themeText);
  for (const [{ file, text }, editor] of editors) {
    finishImports(editor, theme, app);
    if (!editor.edits.isEmpty()) files.set(file, editor.edits.read({ start: 0, end: text.length }));
  }
  return { files, statusBars, leftovers, nextSteps };
}
