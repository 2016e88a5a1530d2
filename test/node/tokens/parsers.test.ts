/** Each parser of our own gives a result or an error that says where, for any input. */
import fc from 'fast-check';
import { importTokens, type ImportResult } from 'react-native-livery/tokens';
import { shapeReveal } from 'react-native-livery/transitions';
import { color, token, writeFiles, type Loose } from './support';

const seeded = { seed: 17, numRuns: 300 };
const folder = writeFiles({});
const soup = (pieces: string, maxLength = 12) =>
  fc.array(fc.constantFrom(' ', ...pieces.split(' ')), { maxLength }).map((list) => list.join(''));

function importOrLocate(name: string, content: string | object): ImportResult | undefined {
  let result: ImportResult;
  try {
    result = importTokens(`${writeFiles({ [name]: content }, folder)}/${name}`);
  } catch (error) {
    expect((error as Error).message).toMatch(new RegExp(`^Livery: .*${name}`, 's'));
    return undefined;
  }
  expect(result.code).not.toMatch(/: (NaN|undefined|-?Infinity)|#NaN|NaN(px|,)|\[object/);
  return result;
}

/** The token `it` is in the theme or in a note, unless the import is refused. */
function expectAccountFor(it: string, result?: ImportResult) {
  if (!result) return;
  const isReported =
    result.skipped.some(({ path }) => path === it) || /Not used/.test(result.decisions.join());
  expect(isReported || new RegExp(`\\b${it.replace('--', '')}: `).test(result.code)).toBe(true);
}

test('maths', () => {
  const sum = soup(
    '( ) , + - * / ^ 0 1 .5 1e308 1e-400 % px rem s em calc( min( clamp( round( roundTo( pow( sqrt(',
  );
  const type = fc.constantFrom('dimension', 'opacity', 'lineHeight', 'duration', 'other');
  const property = fc.property(type, sum, (kind, text) => {
    const result = importOrLocate('maths.json', { a: color('red'), it: token(kind, text) });
    expect(result).toBeDefined();
    expectAccountFor('it', result);
  });
  fc.assert(property, seeded);
});

test('aliases', () => {
  const alias = soup(
    '{ } {a} {b} {it} {g.x} {g} {g.x.fontSize} $ $a $b $it $g.x . .value a * 2 " rgba( , )',
    6,
  );
  const value = fc.oneof(alias, fc.record({ $ref: soup('# / a b it g x $value ~0 ~1 %', 6) }));
  const property = fc.property(
    value,
    value,
    fc.constantFrom('color', 'dimension', 'text', 'other'),
    (it, b, type) => {
      const json = {
        a: token('dimension', 2),
        g: { x: token('typography', { fontSize: 8 }) },
        b: { $value: b },
        it: token(type, it),
      };
      expectAccountFor('it', importOrLocate('aliases.json', json));
    },
  );
  fc.assert(property, seeded);
});

test('CSS conditions', () => {
  const selector = soup(
    ':root .dark .light .night .day .theme-a .card [data-theme=dark] [data-theme=b] [data-size=s] [data-contrast=high] [data-dark=false] [ ] = " :not( :is( :has( ) :not(.dark) , & >',
    5,
  );
  const query = soup(
    '(prefers-color-scheme:dark) (prefers-contrast:more) (color-gamut:p3) and not screen , ( ) dark',
    4,
  );
  const rule = fc.oneof(
    selector,
    fc
      .tuple(
        fc.constantFrom(
          'media',
          'supports',
          'variant',
          'layer',
          'theme',
          'plugin "daisyui/theme"',
          'property',
        ),
        query,
      )
      .map(([name, text]) => `@${name} ${text}`),
  );
  const property = fc.property(rule, rule, (outer, inner) =>
    expectAccountFor(
      '--it',
      importOrLocate('sheet.css', `:root { --a: red } ${outer} { ${inner} { --it: 1px } }`),
    ),
  );
  fc.assert(property, { ...seeded, numRuns: 500 });
});

test('JSON5 agrees with JavaScript', () => {
  const text = soup(String.raw`a " \' \\ \n \x41 \u00e5 // /* */ : , $`).map(
    (inside) => `'${inside}'`,
  );
  const number = fc.constantFrom('.5', '5.', '+1', '-0x1F', '1e2', '-.25');
  const property = fc.property(text, number, (first, second) => {
    const source = `{ a: { $type: 'text', $value: ${first} }, /* it's */ b1: { $value: ${second}, }, }`;
    const { a, b1 } = new Function(`return ${source}`)();
    const { light }: Loose = importOrLocate('loose.json5', source)!.theme;
    expect(light).toEqual({ a: a.$value, b1: b1.$value });
  });
  fc.assert(property, { ...seeded, numRuns: 100 });
  fc.assert(
    fc.property(
      soup('{ } a : \' " \\ /* // \n 0x . - $value'),
      (any) => void importOrLocate('loose.json5', `{${any}`),
    ),
    seeded,
  );
});

test('SVG paths', () => {
  const data = soup(
    'M m L l H v C s Q t A a Z z 0 1 10 -5 .5 1e9 1e999 1e-320 , - e x 0,0 10,0 0,10 3,3,0,1,1,5,5',
    24,
  );
  let drawn = 0;
  const property = fc.property(fc.constantFrom('', 'M0,0 10,0 0,10'), data, (start, rest) => {
    try {
      shapeReveal({ shape: start + rest });
      drawn++;
    } catch (error) {
      expect((error as Error).message).toMatch(
        /^Livery: shapeReveal\(\) shape ".*" (cannot be read|is unknown|encloses no)/,
      );
    }
  });
  fc.assert(property, { ...seeded, numRuns: 1000 });
  expect(drawn).toBeGreaterThan(20);
});

// A parser that backtracks, or recurses with no limit, would not end or would overflow the stack.
test.each([
  '(',
  '-',
  '1+',
  '{',
  '{a}',
  '$a ',
  'var(',
  'calc(',
  ':not(',
  ':is(',
  '[',
  '.dark',
  ' ',
  "'",
  '/*',
])('a long run of %j', (piece) => {
  const run = piece.repeat(20_000);
  const closed = run + ')'.repeat(piece.endsWith('(') ? 20_000 : 0);
  expectAccountFor(
    'it',
    importOrLocate('long.json', { a: token('number', 1), it: { $value: closed } }),
  );
  expectAccountFor('--it', importOrLocate('long.css', `:root { --a: red; --it: ${closed} }`));
  importOrLocate('long.css', `:root { --a: red } ${closed} { --it: red }`);
  importOrLocate('long.json5', `{ a: ${run}`);
});
