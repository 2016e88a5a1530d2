import { MAX_DEPTH } from '../../../core/base/values';

/** A length is in `px` and a time in `ms`, whatever it was written in. */
export interface Quantity {
  readonly value: number;
  readonly unit: string;
}

export interface Units {
  /** Pixels in one `rem`. */
  readonly rem: number;
  /** Pixels in one `pt`: 1 on iOS, 4/3 in CSS. */
  readonly pt: number;
}

const NUMBER = /(\d+(?:\.\d+)?(?:e[+-]?\d+)?|\.\d+)(?: ?(px|rem)\b|([a-z]+|%))?/iy;
const NAME = /([a-z]*)\(/iy;

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['', (value, ...extra) => (extra.length ? NaN : value)],
  ['calc', (value, ...extra) => (extra.length ? NaN : value)],
  ['min', Math.min],
  ['max', Math.max],
  ['clamp', (low, value, high) => Math.max(low, Math.min(value, high))],
  ['round', (value, step = 1) => Math.round(value / step) * step],
  ['roundto', (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['abs', Math.abs],
  ['sqrt', Math.sqrt],
  ['pow', Math.pow],
]);

const INVALID: Quantity = { value: NaN, unit: '' };

export function quantity(value: number, unit: string, { rem, pt }: Units): Quantity {
  if (unit === 'rem') return { value: value * rem, unit: 'px' };
  if (unit === 'pt') return { value: value * pt, unit: 'px' };
  if (unit === 'dp' || unit === 'sp') return { value, unit: 'px' };
  return unit === 's' ? { value: value * 1000, unit: 'ms' } : { value, unit };
}

/** A bare number takes the unit of its partner, as Tokens Studio has it. */
function withCommonUnit(value: number, operands: readonly Quantity[]): Quantity {
  const unit = operands.find((operand) => operand.unit)?.unit ?? '';
  return operands.every((operand) => !operand.unit || operand.unit === unit)
    ? { value, unit }
    : INVALID;
}

function multiply(a: Quantity, b: Quantity): Quantity {
  if (a.unit === '%' && b.unit) return { value: (a.value / 100) * b.value, unit: b.unit };
  if (b.unit === '%' && a.unit) return multiply(b, a);
  return withCommonUnit(a.value * b.value, [a, b]);
}

function divide(a: Quantity, b: Quantity): Quantity {
  const value = a.value / b.value;
  return a.unit === b.unit ? { value, unit: '' } : withCommonUnit(value, [a, b]);
}

/** Works out `16 * 1.5`, `calc(1rem - 2px)` or a plain `4px`. Nothing, for any other text. */
export function evaluate(written: string, units: Units): Quantity | undefined {
  const text = written.replace(/\s/g, ' ');
  let offset = 0;
  let depth = 0;

  function peek() {
    while (text[offset] === ' ') offset++;
    return text[offset];
  }

  const take = (character: string) => peek() === character && ++offset > 0;

  function match(pattern: RegExp) {
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) offset = pattern.lastIndex;
    return found;
  }

  function operand(): Quantity {
    const number = match(NUMBER);
    if (number)
      return quantity(Number(number[1]), (number[2] ?? number[3] ?? '').toLowerCase(), units);
    const apply = FUNCTIONS.get(match(NAME)?.[1]!.toLowerCase() ?? ' ');
    if (!apply) return INVALID;
    const values = [sum()];
    while (values.length < MAX_DEPTH && take(',')) values.push(sum());
    return take(')') ? withCommonUnit(apply(...values.map(({ value }) => value)), values) : INVALID;
  }

  function power(): Quantity {
    if (depth > MAX_DEPTH) return INVALID;
    depth++;
    let result: Quantity;
    if (take('+')) result = power();
    else if (take('-')) result = multiply({ value: -1, unit: '' }, power());
    else {
      result = operand();
      if (take('^')) result = { ...result, value: result.value ** power().value };
    }
    depth--;
    return result;
  }

  function product(): Quantity {
    let result = power();
    for (let sign = peek(); sign === '*' || sign === '/'; sign = peek()) {
      offset++;
      result = (sign === '*' ? multiply : divide)(result, power());
    }
    return result;
  }

  function sum(): Quantity {
    let result = product();
    for (let sign = peek(); sign === '+' || sign === '-'; sign = peek()) {
      // `8px -4px` is two values, not a subtraction.
      if (!depth && text[offset - 1] === ' ' && text[offset + 1] !== ' ') return INVALID;
      offset++;
      const next = product();
      result = withCommonUnit(result.value + (sign === '+' ? next.value : -next.value), [
        result,
        next,
      ]);
    }
    return result;
  }

  const result = sum();
  return peek() === undefined && Number.isFinite(result.value) ? result : undefined;
}
