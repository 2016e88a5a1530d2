// Follows a colour from where it is written to wherever it may end up.
import type * as t from '@babel/types';
import { obtain } from '../../collections';
import { bindingFor } from '../read/links';
import type { Binding } from '../read/model';
import {
  bindingOf,
  callOf,
  isAssignedTo,
  isCall,
  isFunction,
  isMember,
  functionAround,
  keyOf,
  nameOf,
  parentOf,
  sourceOf,
  readsOfMember,
  unwrap,
  withWrappers,
  type Member,
} from '../read/syntax';
import { intoCall, intoMethod } from './calls';
import { ANY, guess, ITEM, RESULT, type Journey, type Path } from './journey';
import { intoProp } from './props';
import type { Site } from './sites';

/** A function that calls itself could wrap a value without end. */
const MAX_NESTING = 8;

/** The rest of the path, if reading `key` leads towards the colour. */
function after([step, ...rest]: Path, key: string | undefined): Path | undefined {
  if (step === undefined || step === RESULT) return undefined;
  const isMatch =
    key === undefined || key === step || step === ANY || (step === ITEM && /^\d+$/.test(key));
  return isMatch ? rest : undefined;
}

const isCheckForNothing = ({ left, right }: t.BinaryExpression) =>
  [left, right].some((side) => side.type === 'NullLiteral' || nameOf(side) === 'undefined');

/** `isSite` tells the expressions that are colours in their own right, and have their own journey. */
export function journeyOf(site: Site, isSite: (node: t.Node) => boolean): Journey {
  const journey: Journey = { site, painted: [], guessed: [], hazards: [], follow, bind };
  const visited = new Map<t.Node, Set<string>>();

  function follow(node: t.Node, path: Path) {
    if (path.length > MAX_NESTING || (node !== site.node && isSite(node))) return;
    const paths = obtain(visited, node, () => new Set());
    if (paths.has(`${path}`)) return;
    paths.add(`${path}`);
    const value = withWrappers(node);
    step(value, parentOf(value), path);
  }

  function intoBinding(binding: Binding | undefined, path: Path) {
    for (const use of binding?.uses ?? []) if (!isAssignedTo(use)) follow(use, path);
  }

  function bind(pattern: t.Node, path: Path): void {
    if (pattern.type === 'Identifier') return intoBinding(bindingOf(pattern), path);
    if (pattern.type === 'AssignmentPattern') return bind(pattern.left, path);
    if (isMember(pattern)) return intoMember(pattern, path);
    const parts =
      pattern.type === 'ObjectPattern'
        ? pattern.properties
        : pattern.type === 'ArrayPattern'
          ? pattern.elements
          : [];
    let isTaken = false;
    for (const [index, part] of parts.entries()) {
      if (part?.type === 'RestElement') {
        if (!isTaken) bind(part.argument, path);
        continue;
      }
      const isNamed = part?.type === 'ObjectProperty';
      const rest = part && after(path, isNamed ? keyOf(part) : `${index}`);
      if (rest) bind(isNamed ? part.value : part, rest);
      isTaken ||= isNamed && !!rest;
    }
  }

  /** After `target.key = value`. */
  function intoMember(target: Member, path: Path) {
    const key = keyOf(target);
    const object = unwrap(target.object);
    if (object.type === 'ThisExpression') return intoField(target, path, true);
    if (key === 'defaultProps') return guess(journey, path, 'defaultProps');
    if (key === 'navigationOptions') return guess(journey, path, 'outsideRender');
    if (key === 'value' || key === 'current') journey.hazards.push('state');
    bind(object, [key ?? ANY, ...path]);
  }

  function intoField(field: t.Node, path: Path, isState: boolean) {
    if ('static' in field && field.static) {
      return guess(
        journey,
        path,
        keyOf(field) === 'defaultProps' ? 'defaultProps' : 'outsideRender',
      );
    }
    if (isState) journey.hazards.push('state');
    for (const read of readsOfMember(field, keyOf(field)))
      if (!isAssignedTo(read)) follow(read, path);
  }

  function outOfFunction(fn: t.Function, inside: Path) {
    const isGetter = 'kind' in fn && fn.kind === 'get';
    const path = isGetter ? inside : [RESULT, ...inside];
    if (fn.type === 'FunctionDeclaration') intoBinding(bindingFor(fn), path);
    else if (fn.type === 'ObjectMethod') follow(parentOf(fn), [keyOf(fn) ?? ANY, ...path]);
    else if (fn.type.startsWith('Class')) intoField(fn, path, false);
    else follow(fn, path);
  }

  /** The colour's text is read, so another text would give another result. */
  function isRead(path: Path, reason: 'computed' | 'compared', result?: t.Node) {
    if (path.length) return;
    journey.hazards.push(reason);
    if (result) follow(result, path);
  }

  function step(node: t.Node, parent: t.Node, path: Path): void {
    if (isMember(parent)) {
      if (parent.object !== node) return isRead(path, 'compared');
      const call = callOf(parent);
      if (!path.length) return isRead(path, 'computed', call);
      if (call && path[0] === ITEM) return intoMethod(journey, call, path);
      const rest = after(path, keyOf(parent));
      return rest && follow(parent, rest);
    }
    if (isCall(parent) || parent.type === 'NewExpression') {
      if (parent.callee !== node) return intoCall(journey, parent, node, path);
      // What an earlier run could only build from the light theme is listed as that.
      const isFixed =
        parent.arguments[0] && /^light(Theme)?(\.colors)?$/.test(sourceOf(parent.arguments[0]));
      return path[0] === RESULT && !isFixed ? follow(parent, path.slice(1)) : undefined;
    }
    if (isFunction(parent)) return outOfFunction(parent, path);
    switch (parent.type) {
      case 'ConditionalExpression':
        return parent.test === node ? undefined : follow(parent, path);
      case 'LogicalExpression':
        return parent.operator === '&&' && parent.left === node ? undefined : follow(parent, path);
      case 'ObjectProperty':
        if (parent.key === node) return isRead(path, 'compared');
        return follow(parentOf(parent), [keyOf(parent) ?? ANY, ...path]);
      case 'TSEnumMember':
        return intoBinding(bindingFor(parentOf(parent)), [`${nameOf(parent.id)}`]);
      case 'ArrayExpression':
        return follow(parent, [ITEM, ...path]);
      case 'SpreadElement':
        return isCall(parentOf(parent)) ? undefined : follow(parentOf(parent), path);
      case 'VariableDeclarator':
        return bind(parent.id, path);
      case 'AssignmentPattern':
        return bind(parent.left, path);
      case 'AssignmentExpression':
        bind(unwrap(parent.left), path);
        return follow(parent, path);
      case 'ExportDefaultDeclaration':
        return intoBinding(bindingFor(unwrap(node)), path);
      case 'ClassProperty':
        return intoField(parent, path, path[0] !== RESULT);
      case 'ReturnStatement':
        return outOfFunction(functionAround(parent)!, path);
      case 'JSXAttribute':
        return intoProp(journey, parentOf(parent) as t.JSXOpeningElement, [
          sourceOf(parent.name),
          ...path,
        ]);
      case 'JSXSpreadAttribute':
        return path.length
          ? intoProp(journey, parentOf(parent) as t.JSXOpeningElement, path)
          : undefined;
      case 'TemplateLiteral':
        if (parentOf(parent).type !== 'TaggedTemplateExpression')
          return isRead(path, 'computed', parent);
        return void (
          path.every((one) => one === RESULT) &&
          journey.guessed.push({ role: 'ink', reason: 'css' })
        );
      case 'BinaryExpression':
        if (parent.operator === '+') return isRead(path, 'computed', parent);
        return isCheckForNothing(parent) ? undefined : isRead(path, 'compared');
      case 'SwitchStatement':
      case 'SwitchCase':
      case 'JSXElement':
      case 'JSXFragment':
        return isRead(path, 'compared');
    }
  }

  follow(site.node, []);
  return journey;
}
