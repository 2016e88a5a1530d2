import fc from 'fast-check';
import { Animated, Text } from 'react-native';
import { createTheming, extendTheme } from 'react-native-livery';

const extend = extendTheme as (theme: object, patch: unknown) => Record<string, never>;

function selfReferring(name: string) {
  const object: Record<string, unknown> = { name };
  return Object.assign(object, { self: object, again: object });
}

test.each([
  ['a React element', () => <Text>icon</Text>],
  ['a class instance', () => new (class Easing {})()],
  ['an Animated.Value', () => new Animated.Value(0)],
  ['an array', () => [1, { a: 2 }]],
  ['a function', () => () => 1],
  ['an object that refers to itself', () => selfReferring('a')],
])('%s is kept, and replaced, by identity', (_, make) => {
  const [first, second] = [make(), make()];
  const light = { token: first, gap: 1 };
  expect(extend(light, { gap: 2 }).token).toBe(first);
  const dark = extend(light, { token: second });
  expect(dark.token).toBe(second);
  expect(createTheming({ light, dark: dark as never }).getState().theme).toBe(light);
});

test.each([
  [{ semantic: ['label'] }, { dynamic: { light: 'red', dark: 'blue' } }],
  [{ resource_paths: ['?a', '?b'], fallback: 'red' }, { resource_paths: ['?c'] }],
  [
    { dynamic: { light: 'a', dark: 'b', highContrastLight: 'c', highContrastDark: 'd' } },
    { dynamic: { light: 'e', dark: 'f' } },
  ],
  ['#fff', { semantic: ['label'] }],
])('a native colour replaces whole: %j', (before, after) => {
  const light = { colors: { text: before, card: 'white' } };
  const dark = extend(light, { colors: { text: after } });
  expect(dark).toEqual({ colors: { text: after, card: 'white' } });
  expect(() => createTheming({ light, dark: dark as never })).not.toThrow();
});

test('groups named dynamic or semantic merge like any other', () => {
  const theme = {
    a: { semantic: { ok: 1, bad: 2 } },
    b: { dynamic: { light: 1, dark: 2, dim: 3 } },
  };
  expect(
    extend(theme, { a: { semantic: { ok: 3 } }, b: { dynamic: { light: 4, dark: 5 } } }),
  ).toEqual({
    a: { semantic: { ok: 3, bad: 2 } },
    b: { dynamic: { light: 4, dark: 5, dim: 3 } },
  });
});

test('undefined keeps a token; other falsy values replace it', () => {
  const patch = { a: undefined, b: 0, c: '', d: false, e: null };
  expect(extend({ a: 1, b: 1, c: 'x', d: true, e: 1 }, patch)).toEqual({ ...patch, a: 1 });
});

test('a patch may be a function', () => {
  expect(extendTheme({ gap: 4 }, (theme) => ({ gap: theme.gap * 2 }))).toEqual({ gap: 8 });
});

test('JSON cannot reach a prototype', () => {
  const patch = '{"__proto__":{"hacked":1},"a":{"constructor":{"prototype":{"hacked":1}}}}';
  const theme = extend({ a: {} }, JSON.parse(patch));
  expect(Object.getPrototypeOf(theme)).toBe(Object.prototype);
  expect(({} as { hacked?: 1 }).hacked).toBeUndefined();
});

describe('for any theme and patches', () => {
  type Tree = { [key: string]: Tree | number };
  const key = fc.constantFrom('a', 'b', 'dynamic', 'semantic', 'constructor', 'toString');
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, fc.nat(3), tie('tree')), { maxKeys: 4 }),
  }));
  const leaves = (node: Tree | number, path = ''): [string, number][] =>
    typeof node === 'number'
      ? [[path, node]]
      : Object.entries(node).flatMap(([name, child]) => leaves(child, `${path}${name}.`));
  const paths = (node: Tree | number, path = ''): string[] => [
    path,
    ...Object.entries(node).flatMap(([name, child]) => paths(child, `${path}${name}.`)),
  ];
  const settings = { seed: 2, numRuns: 300 };

  test("the result has the patch's tokens, and the theme's where the patch is silent", () => {
    fc.assert(
      fc.property(tree, tree, (theme, patch) => {
        const before = JSON.stringify([theme, patch]);
        const kept = leaves(theme).filter(
          ([path]) =>
            !paths(patch).includes(path) && !leaves(patch).some(([top]) => path.startsWith(top)),
        );
        expect(leaves(extend(theme, patch)).sort()).toEqual([...kept, ...leaves(patch)].sort());
        expect(JSON.stringify([theme, patch])).toBe(before);
      }),
      settings,
    );
  });

  test('a patch that changes nothing gives the same object', () => {
    fc.assert(
      fc.property(tree, tree, (theme, patch) => {
        const once = extend(theme, patch);
        expect(extend(once, JSON.parse(JSON.stringify(patch)))).toBe(once);
      }),
      settings,
    );
  });
});
