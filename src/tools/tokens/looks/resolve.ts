import { mapMembers } from '../../collections';
import { valueAt } from '../formats/pointers';
import { checkDepth, checkExpansion } from '../limits';
import { Reference, Template, type Token } from '../model';
import { withFieldsBeside } from '../values/besideValue';
import { isColorObject, preciseText, readColor } from '../values/color';
import { attempt, Unusable } from '../values/conversion';
import { evaluate, type Units } from '../values/maths';
import { applyModifier } from '../values/modifier';
import { isDimensionObject, readQuantity } from '../values/numbers';

/** A reference that leads nowhere, or in a circle. Each link shares the rest of its chain. */
export interface Broken {
  readonly name: string;
  readonly next?: Broken;
  readonly fault: 'missing' | 'circular';
}

/** A token's value with no reference left in it. */
export interface Resolved {
  readonly value: unknown;
  readonly type: string | undefined;
  /** How many values it holds, with long text counting as several. */
  readonly size: number;
  readonly depth: number;
  readonly broken?: Broken;
  readonly unusable?: Unusable;
  /** Why a field beside the value was of no use. */
  readonly misfit?: string;
}

const CHARACTERS_IN_A_TOKEN = 32;

const appearanceOf = (name: string) =>
  name
    .normalize()
    .replace(/\s+/g, ' ')
    .replace(/ ?\. ?/g, '.')
    .trim();

/** The value as part of a longer one. A sum is worked out first, so that `{a} * 2` doubles all of it. */
function asText(value: unknown, type: string | undefined, units: Units): string {
  if (typeof value === 'string') {
    const isSum = type !== 'text' && type !== 'string' && /.\s[-+*/^]\s|[*(]|\d\+/.test(value);
    const sum = isSum ? evaluate(value, units) : undefined;
    return sum ? `${sum.value}${sum.unit}` : value;
  }
  const amount = isDimensionObject(value) && readQuantity(value, units);
  if (amount) return `${amount.value}${amount.unit}`;
  const color = isColorObject(value) && readColor(value);
  if (color) return preciseText(color);
  if (Array.isArray(value)) return value.map((item) => asText(item, type, units)).join(', ');
  return JSON.stringify(value) ?? '';
}

/** Resolves the references among one look's tokens, each once, with no limit on a chain's length. */
export function createResolver(
  tokens: ReadonlyMap<string, Token>,
  units: Units,
): (token: Token) => Resolved {
  const done = new Map<Token, Resolved>();
  const open = new Set<Token>();
  let expansion = 0;
  let byAppearance: Map<string, Token> | undefined;

  /** A name typed by hand may differ unseen: in its kind of space, or how its accents are encoded. */
  function findLookalike(name: string): Token | undefined {
    byAppearance ??= new Map([...tokens].map(([id, token]) => [appearanceOf(id), token]));
    return byAppearance.get(appearanceOf(name));
  }

  function locate({ name, part }: Reference): { target?: Token; part: readonly string[] } {
    const target =
      tokens.get(name) ??
      tokens.get(`${name}.$root`) ??
      tokens.get(name.replace(/\.\$?value$/, '')) ??
      findLookalike(name);
    const dot = name.lastIndexOf('.');
    if (target || dot < 0) return { target, part };
    // `{heading.fontSize}` names a part of a composite token.
    return { target: tokens.get(name.slice(0, dot)), part: [name.slice(dot + 1), ...part] };
  }

  /** The token's value, or else the tokens that must be resolved before it. */
  function tryToResolve(token: Token): Resolved | Token[] {
    const waiting: Token[] = [];
    let { type } = token;
    let [size, depth, borrowed] = [0, 0, 0];
    let broken: Broken | undefined;
    let unusable: Unusable | undefined;

    function follow(
      reference: Reference,
      level: number,
    ): Pick<Resolved, 'value' | 'type'> | undefined {
      const { target, part } = locate(reference);
      const resolved = target && done.get(target);
      // The text `$USD`, in the token USD.
      const isOwnName = target === token && !token.css && reference.fallback !== undefined;
      if (target && !resolved && !isOwnName) {
        if (open.has(target)) broken ??= { name: target.id, fault: 'circular' };
        else waiting.push(target);
        return undefined;
      }
      const value = part.length ? valueAt(resolved?.value, part) : resolved?.value;
      if (resolved?.unusable) unusable ??= resolved.unusable;
      else if (value !== undefined && !resolved!.broken) {
        const weight = typeof value === 'object' || !part.length ? resolved!.size : 1;
        size += weight;
        checkExpansion(expansion + (borrowed += weight), token.file);
        depth = Math.max(depth, level + resolved!.depth);
        return part.length ? { value, type: undefined } : resolved;
      } else if (reference.fallback !== undefined && resolved?.broken?.fault !== 'circular') {
        return { value: fill(reference.fallback, level), type: undefined };
      } else {
        broken ??= resolved?.broken ?? {
          name: [reference.name, ...reference.part].join('.'),
          fault: 'missing',
        };
      }
      return undefined;
    }

    function fill(value: unknown, level: number): unknown {
      if (value instanceof Reference) {
        const found = follow(value, level);
        if (value === token.value) type ??= found?.type;
        return found?.value;
      }
      if (value instanceof Template) {
        const pieces = value.pieces.map((piece) => {
          const found = typeof piece === 'string' ? undefined : follow(piece, level);
          return found
            ? asText(found.value, found.type, units)
            : typeof piece === 'string'
              ? piece
              : '';
        });
        return pieces.join('');
      }
      size += typeof value === 'string' ? Math.ceil(value.length / CHARACTERS_IN_A_TOKEN) || 1 : 1;
      if (typeof value !== 'object' || !value) return value;
      depth = Math.max(depth, level + 1);
      return mapMembers(value, (member) => fill(member, level + 1));
    }

    let value = fill(token.value, 0);
    const modifier = token.modifier && fill(token.modifier, 0);
    const alpha = token.alpha === undefined ? undefined : fill(token.alpha, 0);
    if (waiting.length) return waiting;
    expansion += borrowed;
    checkDepth(depth, `${token.file}: ${token.id}`);
    if (modifier && !broken && !unusable) {
      value = attempt(() => applyModifier(value, modifier, units));
      if (value instanceof Unusable) unusable = value;
    }
    let misfit: string | undefined;
    if ((alpha ?? token.unit) !== undefined && !broken && !unusable) {
      const whole = attempt(() => withFieldsBeside(value, { alpha, unit: token.unit }, units));
      if (whole instanceof Unusable) unusable = whole;
      else ({ value, misfit } = whole);
    }
    // Text is as large as it reads, however many references went into it.
    if (typeof value === 'string') size = Math.ceil(value.length / CHARACTERS_IN_A_TOKEN) || 1;
    broken &&= { name: token.id, next: broken, fault: broken.fault };
    if (typeof value !== 'object') depth = 0;
    return { value, type, size, depth, broken, unusable, misfit };
  }

  return (first) => {
    for (const stack = [first]; stack.length;) {
      const token = stack.at(-1)!;
      open.add(token);
      const result = done.get(token) ?? tryToResolve(token);
      if (Array.isArray(result)) for (const needed of result) stack.push(needed);
      else {
        done.set(token, result);
        open.delete(token);
        stack.pop();
      }
    }
    return done.get(first)!;
  };
}

/** `a → b → c`, with the middle of a long chain left out. */
export function describeChain(broken: Broken): string {
  const names: string[] = [];
  let link: Broken | undefined = broken;
  for (; link && names.length < 200; link = link.next) names.push(link.name);
  const chain = [...names, ...(link ? ['…'] : [])].join(' → ');
  return broken.fault === 'circular'
    ? `circular alias: ${chain}`
    : `missing alias: ${chain}, which does not exist`;
}
