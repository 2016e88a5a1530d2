// Puts the provider around the app, and has its navigator follow the scheme.
import type * as t from '@babel/types';
import fs from 'node:fs';
import path from 'node:path';
import { findFile } from '../../importPaths';
import { relativePath } from '../read/files';
import { exportOf, isModule } from '../read/links';
import type { App, Module } from '../read/model';
import {
  attributeOf,
  isClass,
  isFunction,
  lastNameOf,
  moduleOf,
  resultsOf,
  spreadsProps,
} from '../read/syntax';
import { themeExportOf } from '../read/themeModule';
import { componentOf, initializerOf, packageOf } from '../read/values';
import { methodNamed } from '../route/classes';
import { withParentheses } from './bodies';
import type { Context } from './context';
import { addAttribute } from './expressions';
import type { FileEditor } from './fileEditor';
import { indentAt, startsItsLine } from './lines';

const NAVIGATION = '@react-navigation/native';

function defaultComponentIn({ modules, root }: App, ...stems: string[]) {
  const byFile = new Map(modules.map((module) => [module.file, module]));
  const file = stems
    .map((stem) => findFile(path.join(root, stem), (one) => byFile.has(one)))
    .find(Boolean);
  const origin = file && exportOf(byFile.get(file)!, 'default');
  const value = origin && !isModule(origin) && initializerOf(origin);
  return value ? componentOf(value) : undefined;
}

function registeredIn({ nodes }: Module) {
  return nodes.calls.flatMap(({ callee, arguments: [first, second] }) => {
    if (lastNameOf(callee) === 'registerRootComponent') return (first && componentOf(first)) ?? [];
    const isRegistered =
      packageOf(callee)?.name === 'AppRegistry.registerComponent' && isFunction(second);
    return isRegistered ? resultsOf(second).flatMap((result) => componentOf(result) ?? []) : [];
  });
}

function findRoots(app: App): { components: t.Node[]; isRouter: boolean } {
  const layout = defaultComponentIn(app, 'src/app/_layout', 'app/_layout');
  if (layout) return { components: [layout], isRouter: true };
  const registered = new Set(app.modules.filter(({ isTest }) => !isTest).flatMap(registeredIn));
  const usual = defaultComponentIn(app, 'App', 'src/App');
  return { components: registered.size ? [...registered] : usual ? [usual] : [], isRouter: false };
}

/** What the component returns, but for the `null` of an early return. */
function renderedBy(component: t.Node) {
  const fn = isClass(component) ? methodNamed(component, 'render') : component;
  return isFunction(fn) ? resultsOf(fn).filter(({ type }) => type !== 'NullLiteral') : [];
}

/** `tags` has the outermost first, each as its name and its props. */
function wrapInTags(
  node: t.Node,
  tags: readonly (readonly [string, string])[],
  { edits, module, style }: FileEditor,
) {
  const { newline, step } = style;
  const hasParentheses = withParentheses(node, module.text).start < node.start!;
  const hasItsLine = startsItsLine(module.text, node.start!) && hasParentheses;
  const outer = indentAt(module.text, node.start!);
  const first = hasItsLine ? outer : outer + step;
  const lineAt = (depth: number) => newline + first + step.repeat(depth);
  const [open, close] = node.type.startsWith('JSX') ? ['', ''] : ['{', '}'];

  const opening =
    tags.map(([name, props], depth) => `<${name}${props}>${lineAt(depth + 1)}`).join('') + open;
  const closing =
    close +
    tags
      .map(([name], depth) => `${lineAt(depth)}</${name}>`)
      .reverse()
      .join('');
  const [left, right] = hasParentheses ? ['', ''] : ['(', ')'];
  for (let count = tags.length + (hasItsLine ? 0 : 1); count > 0; count--) edits.indent(node);
  edits.before(node.start!, hasItsLine ? opening : left + lineAt(0) + opening);
  edits.after(node.end!, hasItsLine ? closing : closing + newline + outer + right);
}

/** The navigator paints what no screen does, so its own dark theme must come in. Light stays its default. */
function navigationTheme(node: t.Node, source: string, { routes, supplies, editorOf }: Context) {
  const owner = routes.ownerOf(node);
  if (owner.kind !== 'component' && owner.kind !== 'method') return undefined;
  const themeNamed = (name: string) => editorOf(node).use(name, source, `Navigation${name}`);
  return `${supplies.part(node, owner, 'isDark')} ? ${themeNamed('DarkTheme')} : ${themeNamed('DefaultTheme')}`;
}

/** From SDK 56 on, Expo Router has its own copy of React Navigation. */
function routersNavigation({ dependencies, root }: App) {
  if (Number(/\d+/.exec(dependencies['expo-router'] ?? '')?.[0] ?? Infinity) >= 56)
    return 'expo-router';
  return dependencies[NAVIGATION] || fs.existsSync(path.join(root, 'node_modules', NAVIGATION))
    ? NAVIGATION
    : undefined;
}

export function rewriteRoot(context: Context): void {
  const { app, theme, editorOf, nextSteps } = context;
  const elements = app.modules.flatMap(({ nodes, isTest }) => (isTest ? [] : nodes.elements));
  if (
    elements.some(
      ({ openingElement }) => themeExportOf(openingElement.name, theme) === 'ThemeProvider',
    )
  )
    return;

  const isFromNavigation = (name: string) => (element: t.JSXElement) => {
    const taken = packageOf(element.openingElement.name);
    return taken?.name === name && [NAVIGATION, 'expo-router'].includes(taken.source);
  };
  const { components, isRouter } = findRoots(app);
  const results = components.flatMap(renderedBy);
  const askForTheme = (node: t.Node) =>
    nextSteps.push(
      `Give the navigator in ${relativePath(app.root, moduleOf(node).file)} a dark theme: DarkTheme when useTheme().isDark.`,
    );
  if (!results.length) {
    nextSteps.push(
      `Wrap your root component in <ThemeProvider>, from ${relativePath(app.root, theme.file)}.`,
    );
  }

  for (const container of theme.existing
    ? []
    : elements.filter(isFromNavigation('NavigationContainer'))) {
    const isOpen = !attributeOf(container, 'theme') && !spreadsProps(container);
    const value = isOpen && navigationTheme(container, NAVIGATION, context);
    if (value) addAttribute(editorOf(container), container, `theme={${value}}`);
    else askForTheme(container);
  }

  const needsNavigationTheme = isRouter && !elements.some(isFromNavigation('ThemeProvider'));
  for (const result of results) {
    const editor = editorOf(result);
    const tags: [string, string][] = [[editor.use('ThemeProvider'), '']];
    const source = needsNavigationTheme && routersNavigation(app);
    const value = source && navigationTheme(result, source, context);
    if (value)
      tags.push([
        editor.use('ThemeProvider', source, 'NavigationThemeProvider'),
        ` value={${value}}`,
      ]);
    else if (needsNavigationTheme) askForTheme(result);
    wrapInTags(result, tags, editor);
  }
}
