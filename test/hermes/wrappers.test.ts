// `View` and `Text` skip React Native's wrappers where they can. Native must not be able to tell.
import fc from 'fast-check';
import { onEachPlatform, type Phone } from '../support/hermes';
import type { Described } from './apps/elements';
import type { Change, Release } from './apps/otherWrappers';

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
  hitSlop: oneOf({ left: 1 }, { top: 1 }),
  'aria-modal': flag,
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

  const show = async (release: Release, tree: object) => {
    const phone = await open(['elements', release]);
    await phone.call('run', 'show', tree);
    return phone;
  };

  /** Compares with a phone that renders the same wrappers. `examples` are tried first. */
  async function expectSameProps(release: Release, numRuns: number, examples: object[] = []) {
    const phones = [
      await open(['elements', release]),
      await open(['elements', { ...release, isOpaque: true }]),
    ];
    const trees = fc.array(pairOfTrees(3), { minLength: 1, maxLength: 4 });
    const pairs = examples.map((one) => [one, one] as [Described, Described]);
    await fc.assert(
      fc.asyncProperty(trees, patch, fc.boolean(), async (pairs, one, hasFiles) => {
        const both = [0, 1].map((side) => view({}, ...pairs.map((pair) => pair[side]!)));
        const themePatch = { ...(one as object), ...(hasFiles && { fontFiles }) };
        const bare = await screensOf(phones[0]!, both as Described[], themePatch);
        const wrapped = await screensOf(phones[1]!, both as Described[], themePatch);
        expect(bare).toEqual(wrapped);
      }),
      { seed: 15, numRuns, examples: [[pairs, {}, false]] },
    );
  }

  test('native gets the same props with the wrappers as without', () => expectSameProps({}, 120));

  // What a changed wrapper leaves alone comes before what it does not, so a hasty verdict shows.
  const TELLING = [
    {},
    { testID: 'alone' },
    { onLayout: '$function' },
    { onLayout: '$function', testID: 'together' },
    { accessibilityRole: 'button' },
    { accessibilityRole: 'none' },
    { numberOfLines: 2 },
    { numberOfLines: 0 },
    { hitSlop: { left: 1 } },
    { hitSlop: { top: 1 } },
    { nativeID: 'own' },
    { style: { padding: 4 } },
    { style: { fontSize: 11 } },
    { style: { fontSize: 40 } },
    { lightColor: 'teal' },
    { lightColor: 'red' },
  ].flatMap((props) => [view(props), text(props), { ...text({}), children: [text(props)] }]);

  test.each<Change>([
    'a default prop',
    'a default style',
    'a forced style',
    'a default inside text',
    'a translated prop',
    'a translated value',
    'a translated pair of props',
    'a translated part of a prop',
    'a translated style',
    'a translated value of a style',
    'a state',
    'another context',
  ])('and so it does if the wrappers gain %s', (change) => expectSameProps({ change }, 5, TELLING));

  test.each<Change>(['nothing', 'a default prop', 'a default style', 'a translated style'])(
    'an unknown version whose wrappers gain %s does not run them for each element',
    async (change) => {
      const rows = (from: number) =>
        Array.from({ length: 100 }, (_, index) => {
          const testID = `row ${from + index}`;
          const label = text({ testID, numberOfLines: 1, style: { width: from + index } });
          return view({ testID, background: 'surface', onLayout: '$function' }, label);
        });
      const phone = await show({ change, minor: 1000 }, view({}, ...rows(0)));
      const calls = await phone.call('run', 'wrapperCalls');
      expect(calls).toBeGreaterThan(0);
      await phone.call('run', 'show', view({}, ...rows(100), ...rows(200)));
      expect(await phone.call('run', 'wrapperCalls')).toBe(calls);
    },
  );

  test('more shapes of props than are remembered still get the right props', async () => {
    const sizes = Array.from({ length: 30 }, (_, index) => index + 1);
    const texts = sizes.flatMap((top) =>
      sizes.map((left) =>
        text({ style: { top, left, fontWeight: top % 2 ? 500 : '500', width: 1 } }),
      ),
    );
    const [bare, wrapped] = [
      await show({}, view({}, ...texts)),
      await show({ isOpaque: true }, view({}, ...texts)),
    ];
    expect(await bare.call('screen')).toEqual(await wrapped.call('screen'));
  });

  test.each<[Release, boolean]>([
    [{}, false],
    [{ minor: 1000 }, false],
    [{ change: 'a state' }, true],
    [{ isOpaque: true }, true],
  ])('with the release %j, the wrappers are rendered: %p', async (release, isWrapped) => {
    const phone = await show(release, view({ testID: 'view' }, text({ testID: 'text' })));
    expect(await phone.call('run', 'isWrapped', 'view')).toBe(isWrapped);
    expect(await phone.call('run', 'isWrapped', 'text')).toBe(isWrapped);
  });

  test('gaining a background, or a prop that needs the wrapper, remounts nothing', async () => {
    const phone = await open(['elements', {}]);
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
