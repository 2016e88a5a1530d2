// Whether a class can be given the theme by a wrapper, and which of its methods can then read it.
import type * as t from '@babel/types';
import type { Reason } from '../find/reasons';
import { bindingFor } from '../read/links';
import { canBeBound } from './components';
import {
  callOf,
  functionAround,
  isAssignedTo,
  isFunction,
  isInType,
  keyOf,
  lastNameOf,
  memberFrom,
  moduleOf,
  nameOf,
  parentOf,
  readsOfMember,
  search,
  takerOf,
  within,
} from '../read/syntax';

export const methodNamed = ({ body }: t.Class, name: string): t.Function | undefined =>
  body.body.flatMap((member) => (keyOf(member) === name && functionOf(member)) || [])[0];

export function functionOf(member: t.Node): t.Function | undefined {
  if (isFunction(member)) return member;
  return member.type === 'ClassProperty' && member.value?.type === 'ArrowFunctionExpression'
    ? member.value
    : undefined;
}

export const isClassComponent = (node: t.Class): boolean =>
  !!node.superClass && !!methodNamed(node, 'render');

/** A wrapper is another object: it cannot be extended or constructed, and has only copies of the statics. */
function needsTheClassItself(use: t.Node) {
  const member = memberFrom(use);
  if (member) return isAssignedTo(member) && !!functionAround(use);
  return /^(Class(Declaration|Expression)|NewExpression|BinaryExpression)$/.test(takerOf(use).type);
}

/** Whether the class or a caller of it uses a prop that the wrapper would take over. */
function hasOwnThemeProp(node: t.Class, uses: readonly t.Node[]) {
  const isTaken = (name: string | undefined) => name === 'theme' || name === 'styles';
  const reads = search(node, (one) => {
    if (one.type === 'ObjectProperty')
      return parentOf(one).type === 'ObjectPattern' && isTaken(keyOf(one));
    return 'object' in one && /props$/i.test(lastNameOf(one.object)) && isTaken(keyOf(one));
  });
  const given = uses
    .map(parentOf)
    .flatMap((tag) => (tag.type === 'JSXOpeningElement' ? tag.attributes : []));
  return (
    reads.length > 0 ||
    given.some((one) => one.type === 'JSXAttribute' && isTaken(nameOf(one.name)))
  );
}

export function classObstacle(node: t.Class): Reason | undefined {
  const binding = node.type === 'ClassDeclaration' && node.id && bindingFor(node);
  if (!binding || node.decorators?.length || node.typeParameters) return 'classInUse';
  const uses = binding.uses.filter((use) => !isInType(use));
  if (uses.some(needsTheClassItself) || hasOwnThemeProp(node, uses)) return 'classInUse';
  const update = methodNamed(node, 'shouldComponentUpdate');
  return update && update.params[0]?.type !== 'Identifier' ? 'classUpdates' : undefined;
}

export function methodObstacle(member: t.Node): Reason | undefined {
  const fn = functionOf(member);
  if (!fn || ('static' in member && member.static) || keyOf(member) === 'constructor')
    return 'outsideRender';
  return looseReadsOf(fn).every(canBeBound) ? undefined : 'unboundMethod';
}

/** Where a method that has no need of `this` yet is passed on without it. */
export function looseReadsOf(fn: t.Function): t.Node[] {
  if (
    fn.type !== 'ClassMethod' ||
    fn.kind !== 'method' ||
    within(fn, moduleOf(fn).nodes.thises).length
  )
    return [];
  const reads = readsOfMember(fn, keyOf(fn));
  return reads.some(isAssignedTo) ? [] : reads.filter((read) => !callOf(read) && !memberFrom(read));
}
