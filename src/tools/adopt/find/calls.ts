// Where a colour goes when it is passed to a function.
import type * as t from '@babel/types';
import {
  bindingOf,
  callOf,
  isFunction,
  isHookName,
  isMember,
  keyOf,
  lastNameOf,
  lineage,
  parentOf,
  readsOfMember,
  sourceOf,
  unwrap,
  type Call,
} from '../read/syntax';
import { valueOf } from '../read/values';
import { guess, ITEM, paint, RESULT, type Journey, type Path } from './journey';
import { roleInName } from './roles';
import { isWord } from './sites';

/** The rest of the path, if it starts with `step`. */
const without = (step: string) => (path: Path) => (path[0] === step ? path.slice(1) : undefined);

/** Functions of React, React Native and Reanimated, with where the colour is in what they return. */
const RETURNING: readonly (readonly [RegExp, (path: Path) => Path | undefined])[] = [
  [
    /^(flatten|compose|freeze|assign|useCallback|processColor|with(Timing|Spring|Delay|Sequence|Repeat))$/,
    (path) => path,
  ],
  [/^select$/, (path) => (path.length ? path.slice(1) : undefined)],
  [/^(useMemo|useAnimated(Style|Props))$/, without(RESULT)],
  [/^useDerivedValue$/, (path) => ['value', ...path.slice(1)]],
  [/^interpolate(Color)?$/, () => []],
  [/^(map|flatMap)$/, (path) => (path[0] === RESULT ? [ITEM, ...path.slice(1)] : undefined)],
  [/^(values|concat)$/, (path) => (path.length ? [ITEM, ...path.slice(1)] : undefined)],
];
/** Hooks that keep their first value, with where it is in what they return. */
const KEEPING = new Map([
  ['useState', ITEM],
  ['useRef', 'current'],
  ['useSharedValue', 'value'],
]);
/** These paint the styles and options that they are given. */
const PAINTING =
  /^(makeStyles|setOptions|setNativeProps|create\w*Navigator|show(Message|Toast|ActionSheet\w*)?|openBrowserAsync)$/;
/** These paint the colour that they are given. */
const TAKING_A_COLOR = /^(Ripple|set\w*(Background|Bar)Color(Async)?)$/;

/** The app's own function that a call runs, a method of the class around it included. */
function targetOf({ callee }: Call | t.NewExpression) {
  if (!isMember(callee) || callee.object.type !== 'ThisExpression') return valueOf(callee);
  const body = lineage(callee).find((node) => node.type === 'ClassBody');
  const member = body?.body.find((one) => keyOf(one) === keyOf(callee));
  return member?.type === 'ClassProperty' && member.value ? unwrap(member.value) : member;
}

/** The state that a setter such as `setTint` belongs to. */
function stateSetBy(callee: t.Node) {
  const binding = bindingOf(callee);
  const pattern =
    binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.id : undefined;
  return pattern?.type === 'ArrayPattern' && pattern.elements[1] === binding!.id
    ? pattern.elements[0]
    : undefined;
}

export function intoCall(
  journey: Journey,
  call: Call | t.NewExpression,
  argument: t.Node,
  path: Path,
): void {
  const index = call.arguments.indexOf(argument as t.Expression);
  const name = lastNameOf(call.callee);
  const target = targetOf(call);
  if (isFunction(target) && path[0] !== RESULT) {
    const parameter = target.params[index];
    return parameter && journey.bind(parameter, path);
  }
  const isDependencyList =
    isHookName(name) && index > 0 && index === call.arguments.length - 1 && path[0] === ITEM;
  if (isDependencyList || /^console\./.test(sourceOf(call.callee))) return;
  if (/Sheet\.create$/.test(sourceOf(call.callee)) || PAINTING.test(name))
    return paint(journey, path);
  if (TAKING_A_COLOR.test(name)) return void journey.painted.push(roleInName(name)!);

  const returned = RETURNING.find(([names]) => names.test(name))?.[1](path);
  if (returned) return journey.follow(call, returned);

  const keptAt = KEEPING.get(name);
  const state = stateSetBy(call.callee);
  if (keptAt || state || name === 'setState') {
    journey.hazards.push('state');
    if (keptAt) journey.follow(call, [keptAt, ...(without(RESULT)(path) ?? path)]);
    else if (state) journey.bind(state, path);
    else for (const read of readsOfMember(call, 'state')) journey.follow(read, path);
  } else if (path.length) {
    // A key `color` alone is as likely to be a product's as a style's.
    if (path.at(-1) !== 'color' || path.length > 1) guess(journey, path, 'passedOn');
  } else {
    journey.hazards.push('computed');
    // As in `darken(color)` and `Color(color).alpha(0.5).string()`.
    let result: t.Node = call;
    while (isMember(parentOf(result)) && callOf(parentOf(result)))
      result = callOf(parentOf(result))!;
    journey.follow(result, path);
    const isAboutColor = /colou?r|background|tint/i.test(name) && !isWord(journey.site);
    if (isAboutColor) journey.guessed.push({ role: roleInName(name) ?? 'ink', reason: 'passedOn' });
  }
}

/** After `list.map(…)` and its kin, where the colour is in an item of the list. */
export function intoMethod(journey: Journey, call: Call, path: Path): void {
  const name = lastNameOf(call.callee);
  const callback = call.arguments[0] && valueOf(call.arguments[0]);
  if (isFunction(callback) && callback.params[0]) journey.bind(callback.params[0], path.slice(1));
  if (/^(filter|slice|concat|sort|reverse|toSorted|toReversed)$/.test(name))
    journey.follow(call, path);
  if (/^(find|findLast|at)$/.test(name)) journey.follow(call, path.slice(1));
  if (/^(includes|indexOf|join)$/.test(name) && path.length === 1) journey.hazards.push('compared');
}
