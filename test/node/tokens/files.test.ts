import fc from 'fast-check';
import fs from 'node:fs';
import { importTokens } from 'react-native-livery/tokens';
import { color, evaluate, importFiles, importJson, importPath, token, writeFiles } from './support';

const JSON_TEXT = JSON.stringify(
  { Blå: color('#0a7ea4'), link: token('string', 'https://a//b') },
  null,
  2,
);
const CSS_TEXT = ':root {\n  --blå: #0a7ea4;\n}\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([JSON_TEXT, CSS_TEXT])('%j', (plain) => {
  test.each<[string, (text: string) => string | Buffer]>([
    ['a BOM', (text) => `\ufeff${text}`],
    ['UTF-16 LE', (text) => utf16(`\ufeff${text}`)],
    ['UTF-16 BE', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no BOM', utf16],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['comments', (text) => `/* "{ */\n${text.replace('{\n', '{ /* x */\n')}`],
    ['upper-case hex', (text) => text.replace('#0a7ea4', '#0A7EA4')],
    ['decomposed accents', (text) => text.normalize('NFD')],
  ])('is the same with %s, under any file name', (_, save) => {
    const folder = writeFiles({ 'export.txt': save(plain) });
    expect(importPath(`${folder}/export.txt`).code).toBe(importJson(plain).code);
  });
});

test('line comments and trailing commas', () => {
  const loose = `// by hand\n${JSON_TEXT.replace(/\n( *)\}/g, ', // x\n$1}')}`;
  expect(importJson(loose).code).toBe(importJson(JSON_TEXT).code);
});

test('no-break spaces and decomposed accents, as pasted text has them', () => {
  const { theme } = importJson({
    'Blå ton': token('dimension', '2\u00a0*\u00a03'),
    alias: { $value: '{Bla\u030a\u00a0ton}' },
  });
  expect(theme.light).toEqual({ blåTon: 6, alias: 6 });
  expect(importJson(CSS_TEXT.replaceAll(' ', '\u00a0')).code).toBe(importJson(CSS_TEXT).code);
});

test('a key written twice is reported', () => {
  const { theme, warnings } = importJson('{"a": {"$value": 1},\n "a": {"$value": 2}}');
  expect(theme.light).toEqual({ a: 2 });
  expect(warnings.a).toMatch(/written twice.*tokens\.json:2:2/);
});

const nested = (depth: number) =>
  `${'{"a":'.repeat(depth - 1)}{"$value":1}${'}'.repeat(depth - 1)}`;

test.each<[string, string | Buffer, RegExp]>([
  [
    'a missing comma',
    '{\r\n  "a": {}\r\n  "b": {}\r\n}',
    /tokens\.json:3:3: not valid JSON: comma expected/,
  ],
  ['a cut-off file', '{\n  "a": {', /tokens\.json:2:9: .*end of the file/],
  ['an empty file', ' ', /is empty/],
  ['a $ref at the top to a scalar', '{"$ref": "#/a", "a": null}', /points to null/],
  ['a list', '[1]', /holds an array/],
  [
    'another code page',
    Buffer.from(JSON_TEXT, 'latin1'),
    /tokens\.json:2:6: .*Save the file as UTF-8/,
  ],
  [
    'JSON with no colour or length',
    '{"main": "a.js"}',
    /no usable tokens[^]*main: "a.js" is not a token/,
  ],
  ['65 levels', nested(65), /deeper than 64 levels/],
  ['100,000 levels', nested(100_000), /deeper than 64 levels/],
])('%s is refused', (_, content, message) => {
  expect(() => importJson(content)).toThrow(message);
});

test('64 levels are read', () => {
  expect(importJson(nested(64)).code).toContain('a: 1');
});

test('more than 50 MB in all is refused before any of it is parsed', () => {
  const folder = writeFiles({ 'a.json': 'not JSON', 'b.json': '' });
  for (const name of ['a', 'b']) fs.truncateSync(`${folder}/${name}.json`, 26 * 2 ** 20);
  expect(() => importTokens(folder)).toThrow(/b\.json takes the input past 50 MB/);
});

test('wrong arguments are named', () => {
  expect(() => importTokens([])).toThrow(/Pass the path/);
  expect(() => importTokens('absent.json')).toThrow(/absent\.json does not exist/);
  expect(() => importJson(JSON_TEXT, { rem: 0 })).toThrow(/rem is 0/);
  expect(() => importJson(JSON_TEXT, { drak: 'x' } as object)).toThrow(/unknown option "drak"/);
});

describe('fuzzing', () => {
  const settings = { seed: 8, numRuns: 300 };
  const folder = writeFiles({});
  const importText = (text: string) => importPath(`${writeFiles({ fuzzed: text }, folder)}/fuzzed`);
  const soup = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((list) => list.join(''));

  /** Any input gives a clean theme or one of our own errors. */
  function survives(text: string) {
    try {
      expect(importText(text).code).not.toMatch(/: (NaN|undefined|-?Infinity)|#NaN|NaN(px|,)/);
    } catch (error) {
      if (!(error as Error).message?.startsWith('Livery: ')) throw error;
    }
  }

  test('names and values stay text in the code', () => {
    const nasty = fc.oneof(
      fc.string({ unit: 'binary' }),
      soup("'", '\\', '\n', '`', '*/', '\u2028', '__proto__', '";throw 1;', '\ud800', 'a'),
    );
    const property = fc.property(nasty, nasty, nasty, (name, value, mode) => {
      const set = (hue: string) => [
        { hue: color(hue), [`x${name}`]: { [name]: token('text', `.${value}`) } },
      ];
      const { code, theme } = importText(
        JSON.stringify({
          resolutionOrder: [{ name, contexts: { main: set('red'), [mode]: set('blue') } }],
        }),
      );
      expect(evaluate(code)).toEqual(theme);
    });
    fc.assert(property, { ...settings, numRuns: 150 });
  });

  test('maths agrees with JavaScript', () => {
    const { sum } = fc.letrec<{ sum: string }>((tie) => ({
      sum: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: -99, max: 99 }).map((number) => `${number / 4}`),
        tie('sum').map((inner) => `(${inner})`),
        fc
          .tuple(tie('sum'), fc.constantFrom('+', '-', '*', '/'), tie('sum'))
          .map((parts) => parts.join(' ')),
      ),
    }));
    const property = fc.property(sum, (text) => {
      const expected = new Function(`return ${text}`)();
      const { light } = importText(
        JSON.stringify({ it: token('dimension', text), other: color('red') }),
      ).theme;
      if (Number.isFinite(expected)) expect(light.it).toBeCloseTo(expected, 3);
      else expect(light.it).toBeUndefined();
    });
    fc.assert(property, settings);
  });

  const value = soup(
    ...'( ) , / * - 1 .5 1e999 % px rem #f00 red none inset calc( rgba( oklch( color-mix( var( --a light-dark( {a} { } "'.split(
      ' ',
    ),
    ' ',
    'in srgb,',
  );

  test('values of any type', () => {
    const types =
      'color dimension typography shadow border fontWeight fontFamily transition cubicBezier opacity other'.split(
        ' ',
      );
    const keys =
      'value unit colorSpace components hex alpha color blur fontSize lineHeight width style type space $ref'.split(
        ' ',
      );
    const anything = fc.anything({
      key: fc.constantFrom(...keys),
      values: [value, fc.integer(), fc.constant(null)],
      maxDepth: 2,
    });
    const property = fc.property(
      fc.constantFrom(...types),
      anything,
      fc.option(anything, { freq: 2 }),
      (type, it, modify) =>
        survives(
          JSON.stringify({
            a: color('red'),
            it: { ...token(type, it), $extensions: { 'studio.tokens': { modify } } },
          }),
        ),
    );
    fc.assert(property, settings);
  });

  test('documents of any shape', () => {
    const keys =
      '$value value $type $ref $extends $root $themes $metadata selectedTokenSets name resolutionOrder contexts sources default schemes primary light dark a __proto__'.split(
        ' ',
      );
    const leaves = fc.constantFrom('{a}', '#/a', '#', '#fff', 'enabled', '', 1, null);
    const document = fc.object({ key: fc.constantFrom(...keys), values: [leaves], maxDepth: 4 });
    fc.assert(
      fc.property(document, (json) => survives(JSON.stringify(json))),
      settings,
    );
  });

  test('style sheets', () => {
    const selector = soup(
      ':root',
      '.dark',
      '[data-theme',
      '=x]',
      ']',
      ':is(',
      ':not(',
      ')',
      ',',
      ' ',
      '@media ',
      '@variant ',
      '@theme ',
      '(prefers-color-scheme:dark)',
    );
    fc.assert(
      fc.property(selector, value, (where, it) =>
        survives(`:root { --a: red } ${where} { --it: ${it} }`),
      ),
      settings,
    );
  });

  test('JSON with a character dropped or added', () => {
    const property = fc.property(
      fc.nat(JSON_TEXT.length),
      fc.constantFrom('', '"', '\\', '/', '{', ']', ','),
      (at, text) => survives(JSON_TEXT.slice(0, at) + text + JSON_TEXT.slice(at + 1)),
    );
    fc.assert(property, settings);
  });
});

test('the place of the folder and the age of its files do not show in the code', () => {
  const files = { 'a.json': { a: color('#000') }, 'b.json': { b: color('#fff') } };
  expect(importFiles(files).code).toBe(
    importFiles(Object.fromEntries(Object.entries(files).reverse())).code,
  );
});
