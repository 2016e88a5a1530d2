// Recognises the theme's `colors` in code that already uses it.
import type * as t from '@babel/types';
import { bindingFor } from './links';
import type { Binding } from './model';
import {
  callOf,
  bindingOf,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lineage,
  parentOf,
  sourceOf,
  unwrap,
} from './syntax';
import { themeExportOf, type ThemeModule } from './themeModule';

const TAKES_A_FACTORY = /^(makeStyles|useThemedStyles|withStyles)$/;

/** Whether some caller gives the function the theme or its colours. */
function isGivenTheTheme(fn: t.Function, theme: ThemeModule, asked: Binding[]) {
  const isFactory = (node: t.Node) =>
    lineage(node)
      .slice(1, 4)
      .some(
        (call) => isCall(call) && TAKES_A_FACTORY.test(themeExportOf(call.callee, theme) ?? ''),
      );
  function isThemes(node: t.Node | undefined): boolean {
    if (node?.type === 'ObjectExpression')
      return node.properties.some((one) => 'value' in one && isThemes(one.value));
    if (isMember(node)) return isThemes(node.object);
    const binding = node && bindingOf(node);
    return (
      !!binding &&
      (themeExportOf(node, theme) === 'light' || holdsThemeColors(binding, theme, asked))
    );
  }
  if (isCall(parentOf(fn))) return isFactory(fn);
  return !!bindingFor(fn)?.uses.some(
    (use) => isFactory(use) || isThemes(callOf(use)?.arguments[0]),
  );
}

/** Whether the expression gives the theme: `useTheme()`, or a wrapped class's `this.props.theme`. */
export function givesTheme(node: t.Node, theme: ThemeModule): boolean {
  if (isCall(node))
    return !node.arguments.length && themeExportOf(node.callee, theme) === 'useTheme';
  return sourceOf(node) === 'this.props.theme' && isInWrappedClass(node, theme);
}

/** What the class around `node` is passed to, if that is `withTheme` or `withStyles(…)`. */
export function wrapperAround(node: t.Node): t.Node | undefined {
  const declaration = lineage(node).find(({ type }) => type === 'ClassDeclaration');
  const calls = (declaration && bindingFor(declaration))?.uses.map(parentOf).filter(isCall) ?? [];
  return calls
    .map(({ callee }) => callee)
    .find((callee) => /^with(App)?(Theme$|Styles\()/.test(sourceOf(callee)));
}

export function isInWrappedClass(node: t.Node, theme: ThemeModule): boolean {
  const wrapper = wrapperAround(node);
  return !!wrapper && !!themeExportOf(isCall(wrapper) ? wrapper.callee : wrapper, theme);
}

export function holdsThemeColors(
  binding: Binding,
  theme: ThemeModule,
  asked: Binding[] = [],
): boolean {
  if (!theme.existing || !/^(colors|themeColors\d*)$/.test(binding.name) || asked.includes(binding))
    return false;
  const { declaration, id } = binding;
  const holder = parentOf(id!);
  const pattern =
    holder.type === 'ObjectProperty' && keyOf(holder) === 'colors' && parentOf(holder);
  if (declaration.type === 'VariableDeclarator') {
    return (
      declaration.id === pattern &&
      !!declaration.init &&
      givesTheme(unwrap(declaration.init), theme)
    );
  }
  if (!isFunction(declaration) || declaration.params[0] !== (pattern || id)) return false;
  return (
    /\bThemeColors\b/.test(sourceOf(pattern || id!)) ||
    isGivenTheTheme(declaration, theme, [...asked, binding])
  );
}
