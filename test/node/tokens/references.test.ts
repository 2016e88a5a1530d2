import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { color, importFiles, importJson, importPath, token, writeFiles } from './support';

const alias = (name: string) => ({ $value: `{${name}}` });
const numbered = (count: number, make: (index: number) => unknown, prefix = 't') =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, make(index)]));

test('aliases work forwards, in maths, and into a part of a value', () => {
  const { theme } = importJson({
    double: token('dimension', '{sum} * 2'),
    sum: token('dimension', '{unit} + 1'),
    unit: token('dimension', { value: 0.25, unit: 'rem' }),
    size: alias('body.fontSize'),
    body: token('typography', { fontSize: '{double}' }),
  });
  expect(theme.light).toEqual({ double: 10, sum: 5, unit: 4, size: 10, body: { fontSize: 10 } });
});

test("Style Dictionary's older form", () => {
  const { theme, skipped } = importJson({
    color: {
      red: { value: '#F00', comment: 'x', attributes: { category: 'color' } },
      danger: { value: '{color.red.value}' },
    },
    input: { value: { value: '4px' }, type: { value: 'bold text' } },
  });
  expect(theme.light).toEqual({
    color: { red: '#ff0000', danger: '#ff0000' },
    input: { value: 4, type: 'bold text' },
  });
  expect(skipped).toEqual({});
});

test('$ref points to a token, a value, a part of one, plain data and another file', () => {
  const folder = writeFiles({
    'main.json': {
      $defs: { gap: { value: 4, unit: 'px' } },
      'a/b': color({ colorSpace: 'srgb', components: [0.2, 0.4, 1] }),
      whole: { $ref: '#/a~1b' },
      value: color({ $ref: '#/a~1b/$value' }),
      part: color({
        colorSpace: 'srgb',
        components: [{ $ref: '#/a~1b/$value/components/2' }, 0, 0],
      }),
      gap: token('dimension', { $ref: '#/$defs/gap' }),
      far: { $ref: 'lib/other%20file.json#/near' },
    },
    'lib/other file.json': { near: { $ref: '#/green' }, green: color('#0f0') },
  });
  expect(importPath(`${folder}/main.json`).theme.light).toEqual({
    aB: '#3366ff',
    whole: '#3366ff',
    value: '#3366ff',
    part: '#ff0000',
    gap: 4,
    far: '#00ff00',
  });
});

test('$extends merges deeply, through a chain, and for each look', () => {
  const { theme } = importFiles({
    'parts.json': {
      danger: { $extends: '{primary}', text: { hover: { $value: 'red' } } },
      primary: { $extends: '{button}', size: token('dimension', '2px') },
      copy: alias('danger.fill'),
    },
    'light.json': {
      button: {
        $type: 'color',
        fill: { $value: '#fff' },
        text: { rest: color('#111'), hover: color('#222') },
      },
    },
    'dark.json': {
      button: {
        $type: 'color',
        fill: { $value: '#000' },
        text: { rest: color('#eee'), hover: color('#ddd') },
      },
    },
  });
  expect(theme.dark.danger).toEqual({
    fill: '#000000',
    size: 2,
    text: { rest: '#eeeeee', hover: '#ff0000' },
  });
  expect([theme.light.copy, theme.dark.copy]).toEqual(['#ffffff', '#000000']);
});

test.each<[string, object, RegExp]>([
  [
    'a missing alias',
    { a: alias('b'), b: alias('c.d') },
    /tokens\.json: missing alias: a → b → c\.d, which does not exist/,
  ],
  [
    'a circular alias',
    { a: alias('b'), b: alias('c'), c: alias('a') },
    /circular alias: a → b → c → a/,
  ],
  ['an alias to itself', { a: token('dimension', '{a} * 2') }, /circular alias: a → a/],
  ['a missing $extends', { a: { $extends: '{b}' } }, /missing reference: a → b/],
  [
    'a circular $extends',
    { a: { $extends: '{b}' }, b: { $extends: '{a}' } },
    /circular reference: a → b → a/,
  ],
  [
    'a group that extends its parent',
    { a: { b: { $extends: '{a}' } } },
    /circular reference: a\.b → a/,
  ],
  ['a circular $ref', { a: { $ref: '#/b' }, b: { $ref: '#/a' } }, /circular reference: a → b → a/],
  [
    'a $ref to a missing file',
    { a: { $ref: 'gone.json' } },
    /gone\.json, which .*tokens\.json refers to, does not exist/,
  ],
])('%s gives its chain', (_, json, message) => {
  expect(() => importJson(json)).toThrow(message);
});

test('a $ref to a URL is refused and never fetched', async () => {
  const onConnection = jest.fn();
  const server = http
    .createServer((_, response) => response.end('{}'))
    .on('connection', onConnection);
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const $ref = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tokens.json`;
  try {
    for (const json of [
      { a: { $ref } },
      { a: color({ $ref }) },
      { a: { $extends: $ref } },
      { resolutionOrder: [{ $ref }] },
    ]) {
      expect(() => importJson(json)).toThrow(/nothing is ever fetched/);
    }
    await (await fetch($ref)).text();
    expect(onConnection).toHaveBeenCalledTimes(1);
  } finally {
    server.close().closeAllConnections();
  }
});

test('a chain may be longer than the call stack', () => {
  const chain = numbered(20_000, (index) => alias(`t${index + 1}`));
  expect(importJson({ ...chain, t20000: color('#123') }).theme.light.t0).toBe('#112233');
});

describe('references that expand past a million tokens are refused', () => {
  const tenOf = (make: () => unknown) => numbered(10, make, 'k');
  test.each<[string, (next: string) => unknown, unknown]>([
    ['$extends', (next) => tenOf(() => ({ $extends: `{${next}}` })), color('#000')],
    ['$ref', (next) => tenOf(() => ({ $ref: `#/${next}` })), color('#000')],
    [
      '$ref through a file',
      (next) => tenOf(() => ({ $ref: `tokens.json#/${next}` })),
      color('#000'),
    ],
    ['text', (next) => token('string', `{${next}}`.repeat(10)), token('string', 'lol')],
    ['lists', (next) => token('shadow', Array(10).fill(`{${next}}`)), token('shadow', '0 0 red')],
    ['sets', (next) => ({ sources: Array(10).fill({ $ref: `#/${next}` }) }), { a: color('#000') }],
  ])('%s', (kind, level, last) => {
    const json = { ...numbered(10, (index) => level(`t${index + 1}`)), t10: last };
    const order = kind === 'sets' && { resolutionOrder: [{ $ref: '#/t0' }] };
    expect(() => importJson({ ...json, ...order })).toThrow(/past a million tokens/);
  });
});
