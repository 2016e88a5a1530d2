// `View` and `Text` skip React Native's wrappers where they can. Native must not be able to tell.
import fc from 'fast-check';
import { onEachPlatform, type Phone } from '../support/hermes';
import type { Described } from './apps/elements';

const UNKNOWN_VERSION = 1000;

const oneOf = fc.constantFrom<unknown[]>;
const flag = oneOf(true, false);
const handler = oneOf('$function');
const color = oneOf(
  'primary',
  'inverseSurface',
  '#12345680',
  'teal',
  'transparent',
  '$nativeColor',
);
const paint = oneOf('red', 'rgba(1, 2, 3, 0.5)', '$nativeColor');

/** Up to `most` of these, any of which may be given as undefined. */
const someOf = (choices: Record<string, fc.Arbitrary<unknown>>, most: number) =>
  fc
    .array(
      fc.oneof(
        ...Object.entries(choices).map(([name, value]) =>
          fc.tuple(fc.constant(name), fc.option(value, { nil: '$undefined', freq: 8 })),
        ),
      ),
      { maxLength: most },
    )
    .map(Object.fromEntries);

const flatStyle = someOf(
  {
    color: paint,
    backgroundColor: paint,
    fontSize: oneOf(11, 40),
    lineHeight: oneOf(50),
    fontWeight: oneOf('300', '600', 'bold', 500),
    fontStyle: oneOf('italic'),
    fontFamily: oneOf('Inter', 'serif'),
    overflow: oneOf('visible'),
    userSelect: oneOf('none', 'text'),
    verticalAlign: oneOf('middle'),
    padding: oneOf(4),
  },
  3,
);
const style = fc.oneof(flatStyle, fc.tuple(flatStyle, oneOf(null, false, []), flatStyle));

const rareProps = {
  accessible: flag,
  accessibilityLabel: oneOf('label'),
  accessibilityHint: oneOf('hint'),
  accessibilityRole: oneOf('button', 'none'),
  accessibilityState: oneOf({ disabled: true }, { busy: true }),
  accessibilityValue: oneOf({ now: 1 }),
  role: oneOf('alert'),
  'aria-label': oneOf('aria'),
  'aria-labelledby': oneOf('a, b'),
  'aria-live': oneOf('off', 'polite'),
  'aria-hidden': flag,
  'aria-busy': flag,
  'aria-disabled': flag,
  'aria-valuenow': oneOf(3),
  id: oneOf('id'),
  nativeID: oneOf('nativeID'),
  testID: oneOf('testID'),
  tabIndex: oneOf(0, -1),
  pointerEvents: oneOf('none'),
  onLayout: handler,
  onStartShouldSetResponder: handler,
  ref: handler,
  lightColor: color,
  darkColor: color,
};
const rareTextProps = {
  ...rareProps,
  numberOfLines: oneOf(0, 2, -1),
  ellipsizeMode: oneOf('head'),
  allowFontScaling: flag,
  adjustsFontSizeToFit: flag,
  minimumFontScale: oneOf(0.5),
  maxFontSizeMultiplier: oneOf(2),
  selectable: flag,
  selectionColor: paint,
  disabled: flag,
  onPress: handler,
  onLongPress: handler,
  onTextLayout: handler,
};
const variant = oneOf('headlineLarge', 'labelLarge', 'defaultSemiBold', 'link');

const propsOf = (usual: Record<string, fc.Arbitrary<unknown>>, rare = {}) =>
  fc
    .tuple(someOf(usual, 3), Object.keys(rare).length ? someOf(rare, 2) : fc.constant({}))
    .map((parts) => Object.assign({}, ...parts));

const PROPS = {
  View: propsOf({ background: color, style }, rareProps),
  Text: propsOf({ variant, color, style }, rareTextProps),
  TextScope: propsOf({ style }),
  ThemeScope: propsOf({ scheme: oneOf('inverse', 'dark') }),
  NativeView: fc.constant({}),
  NativeText: fc.constant({}),
};

/** The same tree twice over, with other props, so that the second is an update of the first. */
function pairOfTrees(depth: number): fc.Arbitrary<[Described, Described]> {
  const words = oneOf('word', 7, null).map((one) => [one, one] as [Described, Described]);
  if (!depth) return words;
  const child = fc.oneof(words, pairOfTrees(depth - 1));
  const names = ['View', 'View', 'Text', 'Text', 'Text', ...Object.keys(PROPS)];
  return fc.constantFrom(...(names as (keyof typeof PROPS)[])).chain((type) =>
    fc
      .tuple(PROPS[type], PROPS[type], fc.array(child, { maxLength: 4, size: 'medium' }))
      .map(([first, second, children]): [Described, Described] => [
        { type, props: first, children: children.map((pair) => pair[0]) },
        { type, props: second, children: children.map((pair) => pair[1]) },
      ]),
  );
}

const patch = oneOf(
  {},
  {},
  { components: { Text: { variant: 'titleSmall', style: { fontWeight: 600 } } } },
  { components: { Text: { selectable: true }, View: { background: 'error', 'aria-busy': true } } },
  { components: { View: { style: { margin: 1 } }, Text: { style: { overflow: 'scroll' } } } },
);
const fontFiles = { Inter: { 400: 'Inter-Regular', 700: 'Inter-Bold' } };

/** What native holds after a mount, a switch and an update. */
async function screensOf(phone: Phone, trees: Described[], themePatch: unknown) {
  const screens = [];
  await phone.call('run', 'restart', themePatch);
  for (const step of [['show', trees[0]], ['toggleTheme'], ['show', trees[1]]]) {
    await phone.call('run', ...step);
    screens.push(await phone.call('screen'));
  }
  return screens;
}

onEachPlatform((open) => {
  const view = (props: object, ...children: Described[]) => ({ type: 'View', props, children });
  const text = (props: object) => ({ type: 'Text', props, children: ['word'] });

  test('native gets the same props with the wrappers as without', async () => {
    const phones = [await open(['elements']), await open(['elements', UNKNOWN_VERSION])];
    const trees = fc.array(pairOfTrees(3), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(trees, patch, fc.boolean(), async (pairs, one, hasFiles) => {
        const both = [0, 1].map((side) => view({}, ...pairs.map((pair) => pair[side]!)));
        const themePatch = { ...(one as object), ...(hasFiles && { fontFiles }) };
        const bare = await screensOf(phones[0]!, both as Described[], themePatch);
        const wrapped = await screensOf(phones[1]!, both as Described[], themePatch);
        expect(bare).toEqual(wrapped);
      }),
      { seed: 15, numRuns: 120 },
    );
  });

  test.each([
    [undefined, false],
    [UNKNOWN_VERSION, true],
  ])('with the version %p, the wrappers are rendered: %p', async (minor, isWrapped) => {
    const phone = await open(['elements', minor]);
    await phone.call(
      'run',
      'show',
      view({ testID: 'view' }, text({ testID: 'text' }) as Described),
    );
    expect(await phone.call('run', 'isWrapped', 'view')).toBe(isWrapped);
    expect(await phone.call('run', 'isWrapped', 'text')).toBe(isWrapped);
  });

  test('gaining a background, or a prop that needs the wrapper, remounts nothing', async () => {
    const phone = await open(['elements']);
    const tags = new Set();
    for (const props of [{}, { 'aria-label': 'name' }, { lightColor: 'primary' }, {}]) {
      const child = text({ testID: 'text', ...props }) as Described;
      await phone.call('run', 'show', view({ testID: 'view', ...props }, child));
      tags.add(await phone.call('run', 'tagOf', 'view'));
      tags.add(await phone.call('run', 'tagOf', 'text'));
    }
    expect(tags.size).toBe(2);
  });
});
