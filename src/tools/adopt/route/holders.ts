// A holder is a top-level declaration that is no component, and so must be handed the theme's colours.
import type * as t from '@babel/types';
import path from 'node:path';
import { bindingFor } from '../read/links';
import type { Binding } from '../read/model';
import {
  callOf,
  contains,
  memberFrom,
  isFunction,
  keyOf,
  lineage,
  sourceOf,
  unwrap,
  bindingOf,
} from '../read/syntax';
import { initializerOf, isSheetCall } from '../read/values';

export interface Holder {
  readonly binding: Binding;
  /** A sheet becomes a hook or a factory, a helper gains a parameter, and a constant becomes a function. */
  readonly kind: 'sheet' | 'helper' | 'constant';
  /** The binding's value, or the part of it that needs the theme. */
  readonly value: t.Node;
  /** The expressions in the app that stand for `value`. */
  readonly uses: readonly t.Node[];
}

/** The binding that the top-level statement around `node` declares. */
export function topLevelBinding(node: t.Node): Binding | undefined {
  const declaration = lineage(node).findLast(({ type }) =>
    /^(VariableDeclarator|FunctionDeclaration)$/.test(type),
  );
  const statement = lineage(node).at(-2)!;
  const binding =
    declaration?.type === 'VariableDeclarator'
      ? bindingOf(declaration.id)
      : declaration && bindingFor(declaration);
  if (binding?.isTopLevel) return binding;
  return statement.type === 'ExportDefaultDeclaration'
    ? bindingFor(statement.declaration)
    : undefined;
}

const isPlainSheet = (value: t.Node, { name, module }: Binding) =>
  value.type === 'ObjectExpression' &&
  /^(\w*[sS]tyles|style)$/.test(name === 'default' ? path.parse(module.file).name : name) &&
  value.properties.every(
    (one) => one.type === 'ObjectProperty' && one.value.type === 'ObjectExpression',
  );

/**
 * In `design = { spacing, shadows }`, only `shadows` need become a function, provided that the app
 * reads `design` by its keys alone.
 */
function narrowed(
  value: t.Node,
  uses: readonly t.Node[],
  node: t.Node,
): Pick<Holder, 'value' | 'uses'> {
  const object = unwrap(value);
  const isConst = value === object || /as const$/.test(sourceOf(value));
  const part =
    object.type === 'ObjectExpression' &&
    isConst &&
    object.properties.find((one) => contains(one, node));
  const members = uses.map(memberFrom);
  const isReadByKey = members.every((member) => member && keyOf(member) !== undefined);
  if (!part || part.type !== 'ObjectProperty' || !keyOf(part) || !isReadByKey)
    return { value, uses };
  if (part.value.type !== 'ObjectExpression' && !isFunction(part.value)) return { value, uses };
  return narrowed(
    part.value,
    members.filter((member) => keyOf(member!) === keyOf(part)) as t.Node[],
    node,
  );
}

/** The holder of `node`, which stands in the declaration of `binding`. */
export function holderOf(binding: Binding, node: t.Node): Holder | undefined {
  const whole = initializerOf(binding);
  if (!whole || !contains(whole, node)) return undefined;
  if (isSheetCall(unwrap(whole)) || isPlainSheet(whole, binding))
    return { binding, value: whole, uses: binding.uses, kind: 'sheet' };
  const isTyped = !!binding.id?.typeAnnotation;
  const { value, uses } = isTyped
    ? { value: whole, uses: binding.uses }
    : narrowed(whole, binding.uses, node);
  // A function that is passed on, or has a declared type, must keep its parameters.
  const isHelper =
    isFunction(value) && (value.type === 'FunctionDeclaration' || (!isTyped && uses.every(callOf)));
  return { binding, value, uses, kind: isHelper ? 'helper' : 'constant' };
}
