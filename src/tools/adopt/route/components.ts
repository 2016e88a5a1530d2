// Whether a function may call a hook.
import type * as t from '@babel/types';
import { bindingFor } from '../read/links';
import type { Binding } from '../read/model';
import {
  callOf,
  functionAround,
  isCall,
  isHookName,
  isTag,
  keyOf,
  lastNameOf,
  moduleOf,
  nameOf,
  sourceOf,
  takerOf,
  within,
} from '../read/syntax';

/** Props whose function React Native, React Navigation or Paper calls, and does not render. */
const CALLBACK = /^(?!.*Component$)(render|header|tabBar|drawer|children$|left$|right$)/;
const LOOPS = /^(map|flatMap|forEach)$/;

function isCalled(use: t.Node) {
  const taker = takerOf(use);
  if (isCall(taker)) return !!callOf(use) || LOOPS.test(lastNameOf(taker.callee));
  if (taker.type === 'JSXAttribute') return CALLBACK.test(nameOf(taker.name) ?? '');
  return (
    taker.type === 'JSXElement' ||
    (taker.type === 'ObjectProperty' && CALLBACK.test(keyOf(taker) ?? ''))
  );
}

/** The function with the wrappers around it, as in `memo(forwardRef(…))`. */
function wrapped(node: t.Node): t.Node {
  const call = takerOf(node);
  return isCall(call) && !callOf(node) && !LOOPS.test(lastNameOf(call.callee))
    ? wrapped(call)
    : node;
}

export const componentBinding = (fn: t.Function): Binding | undefined => bindingFor(wrapped(fn));

export function functionName(fn: t.Function): string {
  const taker = takerOf(wrapped(fn));
  const assigned = taker.type === 'AssignmentExpression' ? lastNameOf(taker.left) : '';
  return ('id' in fn && fn.id?.name) || componentBinding(fn)?.name || assigned;
}

const callsHooks = (fn: t.Function) =>
  within(fn, moduleOf(fn).nodes.calls).some(
    (call) => isHookName(lastNameOf(call.callee)) && functionAround(call) === fn,
  );

/** `both` is for a function that is rendered in one place and called in another. */
export function kindOfFunction(fn: t.Function): 'component' | 'both' | 'plain' {
  if (fn.async || fn.generator || fn.type.endsWith('Method')) return 'plain';
  const name = functionName(fn);
  if (callsHooks(fn)) return 'component';

  const binding = componentBinding(fn);
  const uses = binding?.uses ?? [];
  const isRendered = uses.some(isTag);
  const isDefault =
    !!binding &&
    (takerOf(wrapped(fn)).type === 'ExportDefaultDeclaration' ||
      binding.links.some(({ type }) => type === 'ExportDefaultDeclaration'));
  const looksLikeOne =
    (/^[A-Z]/.test(name) || isDefault) && within(fn, moduleOf(fn).nodes.elements).length > 0;
  if (!isRendered && !looksLikeOne) return 'plain';
  if (wrapped(fn) !== fn || !uses.some(isCalled)) return 'component';
  return uses.every(isCalled) ? 'plain' : 'both';
}

/** Whether the props can be taken apart in the body, where the theme is, with no loss of their types. */
export function canMoveProps(fn: t.Function): boolean {
  const [props] = fn.params;
  if (props?.type !== 'ObjectPattern') return false;
  const isTyped =
    props.typeAnnotation || componentBinding(fn)?.id?.typeAnnotation || wrapped(fn) !== fn;
  return !!isTyped || !moduleOf(fn).isTypeScript;
}

/** Whether a function may be bound where it is passed. A new one would remount a component, or lose a listener. */
export const canBeBound = (use: t.Node): boolean =>
  /^render\w+=|^[^(]*\.map\(/.test(sourceOf(takerOf(use)));
