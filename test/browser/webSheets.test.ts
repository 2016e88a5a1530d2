import fc from 'fast-check';
import { servePage, twoFrames, withBrowser } from '../support/browser';
import type { kit as Kit } from './fixtures/web/playground';

declare const kit: typeof Kit;

const open = withBrowser();
const address = servePage('web/playground.tsx');

async function inPage<Result, Input>(code: (input: Input) => Result, input?: Input) {
  const page = await open();
  await page.goto(address());
  const result = await page.evaluate(code as never, input);
  expect(page.problems.filter((text) => !/deprecated/.test(text))).toEqual([]);
  return result as Awaited<Result>;
}

test('mode, palette and contrast change with no render, in scopes and a Modal too', async () => {
  const result = await inPage(async () => {
    const { h, Native, css } = kit;
    const { ThemeProvider, ThemeScope, makeStyles, setTheme } = kit.Livery.createTheming(
      kit.definition,
    );
    let [renders, runs] = [0, 0];
    const useStyles = makeStyles(
      (theme) => (runs++, { box: { backgroundColor: theme.colors.background } }),
    );
    function Box({ id }: { id: string }) {
      renders++;
      return h(Native.View, { id, style: useStyles().box });
    }
    const inverse = h(
      ThemeScope,
      { scheme: 'inverse' },
      h(Native.Modal, null, h(Box, { id: 'modal' })),
    );
    kit.render(h(ThemeProvider, null, h(Box, { id: 'plain' }), inverse));
    await new Promise(requestAnimationFrame);
    renders = 0;
    const colors = [];
    for (const change of [{ mode: 'dark' }, { contrast: 'high' }, { palette: 'ocean' }] as const) {
      await setTheme(change);
      colors.push([css('plain').backgroundColor, css('modal').backgroundColor]);
    }
    return { colors, renders, runs };
  });
  expect(result).toEqual({
    renders: 0,
    // Two of the seven themes have the same background.
    runs: 6,
    colors: [
      ['rgb(0, 0, 17)', 'rgb(255, 255, 255)'],
      ['rgb(0, 0, 0)', 'rgb(255, 255, 255)'],
      ['rgb(0, 34, 51)', 'rgb(224, 247, 250)'],
    ],
  });
});

test.each([true, 0.5])('JavaScript reads real, current values (prop: %p)', async (prop) => {
  const result = await inPage(async (value) => {
    const { h, Native, css } = kit;
    const { makeStyles, toggleTheme, useTheme } = kit.Livery.createTheming(kit.definition);
    const useStyles = makeStyles((theme, props: { value: unknown }) => ({
      box: { backgroundColor: theme.colors.background, opacity: Number(props.value) },
    }));
    const seen: unknown[] = [];
    let held = { backgroundColor: '' };
    function Holder() {
      held = useStyles({ value }).box;
      return null;
    }
    const Reader = kit.React.memo(function Reader() {
      const { box } = useStyles({ value });
      seen.push([Native.StyleSheet.flatten([box]), { ...box }]);
      return h(Native.Animated.View, {
        id: 'animated',
        style: [box, { top: new Native.Animated.Value(1) }],
      });
    });
    const Value = () => h('p', { id: 'value' }, useTheme().colors.background);
    kit.render(h(Holder));
    await toggleTheme();
    const inHandler = held.backgroundColor;
    kit.render([h(Reader, { key: 1 }), h(Value, { key: 2 })]);
    await toggleTheme();
    return {
      inHandler,
      seen,
      animated: css('animated').backgroundColor,
      text: document.getElementById('value')!.textContent,
    };
  }, prop);
  const both = (backgroundColor: string) =>
    Array(2).fill({ backgroundColor, opacity: Number(prop) });
  expect(result).toEqual({
    inHandler: '#000011',
    seen: [both('#000011'), both('#ffffff')],
    animated: 'rgb(255, 255, 255)',
    text: '#ffffff',
  });
});

test('props, patches and closures with many values do not grow the CSS without bound', async () => {
  const result = await inPage(async () => {
    const { h, Native, css, ruleCount } = kit;
    const { makeStyles, useThemedStyles, toggleTheme, updateTheme } = kit.Livery.createTheming(
      kit.definition,
    );
    const useStyles = makeStyles((theme, { progress }: { progress: number }, look) => ({
      bar: {
        width: progress * (look.scheme === 'dark' ? 200 : 100),
        backgroundColor: theme.colors.text,
      },
    }));
    let renders = 0;
    function Bar({ progress }: { progress: number }) {
      renders++;
      return h(Native.View, { id: 'bar', style: useStyles({ progress }).bar });
    }
    function Box({ height }: { height: number }) {
      const styles = useThemedStyles((theme) => ({ box: { height, padding: theme.spacing.md } }));
      return h(Native.View, { id: 'box', style: styles.box });
    }
    const growth = (step: (i: number) => void, from: number) => {
      const before = ruleCount();
      for (let i = from; i < from + 300; i++) step(i + 1);
      return ruleCount() - before;
    };
    const progress = (i: number) => kit.render(h(Bar, { progress: i / 300 }));
    const isFirstFew = growth(progress, 0) < 50;
    const byProps = growth(progress, 300);
    // In development, React's performance track reads the props of an update, so mount afresh.
    kit.render(h(Bar, { progress: 0.505, key: 'new' }));
    renders = 0;
    await toggleTheme();
    const bar = [css('bar').width, css('bar').backgroundColor, renders];
    const patch = (i: number) => {
      updateTheme({ spacing: { md: i / 10 } });
      kit.render(h(Box, { height: 500 + i }));
    };
    growth(patch, 0);
    return {
      isFirstFew,
      byProps,
      bar,
      byPatches: growth(patch, 300),
      box: [css('box').height, css('box').paddingTop],
    };
  });
  expect(result).toEqual({
    isFirstFew: true,
    byProps: 0,
    bar: ['101px', 'rgb(238, 238, 238)', 0],
    byPatches: 0,
    box: ['1100px', '60px'],
  });
});

test('a later palette, a patch and a factory that throws for one look all work', async () => {
  const result = await inPage(async () => {
    const { h, Native, css, definition } = kit;
    const theming = kit.Livery.createTheming(definition);
    const hooks = {
      color: theming.makeStyles((theme, _, look) => {
        if (look.palette === 'midnight') throw new Error('not this one');
        return { a: { backgroundColor: theme.colors.primary } };
      }),
      spacing: theming.makeStyles((theme) => ({ a: { padding: theme.spacing.md } })),
    };
    const renders: string[] = [];
    function Box({ id }: { id: keyof typeof hooks }) {
      renders.push(id);
      return h(Native.View, { id, style: hooks[id]().a });
    }
    kit.render([h(Box, { id: 'color', key: 1 }), h(Box, { id: 'spacing', key: 2 })]);
    await theming.setTheme({ palette: theming.registerPalette('late', definition.palettes.ocean) });
    const late = css('color').backgroundColor;
    theming.updateTheme({ spacing: { md: 3 } });
    await Promise.resolve();
    return { late, padding: css('spacing').paddingTop, renders };
  });
  expect(result).toEqual({
    late: 'rgb(0, 119, 136)',
    padding: '3px',
    renders: ['color', 'spacing', 'color', 'spacing'],
  });
});

test('a factory that throws for the look shown is heard, and a new breakpoint runs none', async () => {
  const page = await open({ viewport: { width: 400, height: 400 } });
  await page.goto(address());
  const message = await page.evaluate(() => {
    const { makeStyles } = kit.Livery.createTheming(kit.definition);
    const useBroken = makeStyles(() => {
      throw new Error('its own message');
    });
    const useWide = makeStyles((_, __, { select }) => {
      document.title += '.';
      return { a: { width: select({ compact: 1, medium: 2 }) } };
    });
    let heard;
    addEventListener('error', (event) => (heard = event.message));
    kit.render(
      kit.h(function Broken() {
        return void useBroken();
      }),
    );
    kit.render(
      kit.h(function Wide() {
        return kit.h(kit.Native.View, { id: 'wide', style: useWide().a });
      }),
    );
    document.title = '';
    return heard;
  });
  await page.setViewportSize({ width: 700, height: 400 });
  await twoFrames(page);
  const after = await page.evaluate(() => [kit.css('wide').width, document.title]);
  expect([message, after]).toEqual([expect.stringContaining('its own message'), ['2px', '']]);
});

test('two instances with the same definition keep their own looks', async () => {
  const colors = await inPage(async () => {
    const instances = [0, 1].map(() => kit.Dom.createTheming({ ...kit.definition, storage: null }));
    const boxes = instances.map(({ makeStyles }, key) => {
      const useStyles = makeStyles((theme) => ({ a: { color: theme.colors.text } }));
      return kit.h(
        function Box() {
          return kit.h('p', { id: `p${key}`, style: useStyles().a });
        },
        { key },
      );
    });
    kit.render(boxes);
    await instances[0]!.toggleTheme();
    return [kit.css('p0').color, kit.css('p1').color];
  });
  expect(colors).toEqual(['rgb(238, 238, 238)', 'rgb(17, 17, 17)']);
});

test('each of 100 bars has its own width in the first frame, however long the render takes', async () => {
  const result = await inPage(() => {
    const { h, Native, css, ruleCount } = kit;
    const useBar = kit.Livery.createTheming(kit.definition).makeStyles(
      (_, { width }: { width: number }) => ({ bar: { width } }),
    );
    let now = Date.now();
    Date.now = () => (now += 100);
    const Bar = ({ width }: { width: number }) =>
      h(Native.View, { id: `bar${width}`, style: useBar({ width }).bar });
    const widths = [...Array(100).keys()];
    const before = ruleCount();
    kit.render(widths.map((width) => h(Bar, { key: width, width })));
    const wrong = widths.filter((width) => css(`bar${width}`).width !== `${width}px`);
    kit.render(null);
    return { wrong, isFreed: ruleCount() - before < 30 };
  });
  expect(result).toEqual({ wrong: [], isFreed: true });
});

test.each([
  'document.adoptedStyleSheets = []',
  'document.adoptedStyleSheets = []; delete Document.prototype.adoptedStyleSheets',
])('ever-new values go on after `%s`', async (script) => {
  const widths = await inPage((code) => {
    const { h, Native, css } = kit;
    const useBar = kit.Livery.createTheming(kit.definition).makeStyles(
      (_, { width }: { width: number }) => ({ bar: { width } }),
    );
    const Bar = ({ id, width }: { id: string; width: number }) =>
      h(Native.View, { id, style: useBar({ width }).bar });
    const show = (...widths: number[]) =>
      kit.render(widths.map((width, key) => h(Bar, { key, id: `bar${key}`, width })));
    for (let width = 1; width < 40; width++) show(width, 100 + width);
    (0, eval)(code);
    show(39, 77);
    return [css('bar0').width, css('bar1').width];
  }, script);
  expect(widths).toEqual(['39px', '77px']);
});

test.each([
  ['0 1px 2px red;', 'rgb(255, 0, 0) 0px 1px 2px 0px'],
  ['0 1px 2px red ; ', 'rgb(255, 0, 0) 0px 1px 2px 0px'],
  ['0 1px /* blur; */ 2px red /* a */', 'rgb(255, 0, 0) 0px 1px 2px 0px'],
])('the shadow %j is drawn, themed or not', async (text, drawn) => {
  const shadows = await inPage((boxShadow) => {
    const boxes = [kit.Livery, kit.Dom as never].flatMap(({ createTheming }, renderer) => {
      const useStyles = createTheming({
        light: { boxShadow },
        dark: { boxShadow: 'none' },
        storage: null,
      }).makeStyles((theme) => ({ themed: { ...theme }, constant: { boxShadow } }));
      return (['themed', 'constant'] as const).map((name) => {
        const Host = (renderer ? 'div' : kit.Native.View) as typeof kit.Native.View;
        const Box = () => kit.h(Host, { id: name + renderer, style: useStyles()[name] });
        return kit.h(Box, { key: name + renderer });
      });
    });
    kit.render(boxes);
    return boxes.map(({ key }) => kit.css(key!).boxShadow);
  }, text);
  expect(shadows).toEqual(Array(4).fill(drawn));
});

test('a token or a setting builds only the sheets that read it, and a slider only the look shown', async () => {
  const runs = await inPage(async () => {
    const { makeStyles, setTheme, updateTheme } = kit.Livery.createTheming({
      ...kit.definition,
      settings: { gap: { default: 12, apply: (_, md) => ({ spacing: { md } }) } },
    });
    const counts = { themes: 0, reader: 0, other: 0 };
    updateTheme(() => (counts.themes++, {}));
    const useReader = makeStyles(
      ({ colors, spacing }) => (counts.reader++, { a: { color: colors.text, margin: spacing.md } }),
    );
    const useOther = makeStyles(({ colors }) => (counts.other++, { a: { color: colors.text } }));
    const Row = () => kit.h(kit.Native.Text, { id: 'row', style: [useReader().a, useOther().a] });
    kit.render(kit.h(Row));
    const after = async (change: () => unknown) => {
      Object.assign(counts, { themes: 0, reader: 0, other: 0 });
      await change();
      return [counts.themes, counts.reader, counts.other, kit.css('row').marginTop];
    };
    return [
      await after(() => setTheme({ settings: { gap: 1 } })),
      await after(() => setTheme({ settings: { gap: 2 } })),
      await after(() => new Promise((paused) => setTimeout(paused, 350))),
      await after(() => updateTheme({ spacing: { md: 3 } })),
    ];
  });
  expect(runs).toEqual([
    [7, 7, 0, '1px'],
    [1, 1, 0, '2px'],
    [6, 7, 0, '2px'],
    [0, 7, 0, '3px'],
  ]);
});

describe('computed styles equal those of literal sheets, in every look', () => {
  const size = fc.constantFrom(0, 1, 2.5, 12);
  const color = fc.constantFrom(
    '#123',
    '#11223380',
    'red',
    'transparent',
    'rgba(1, 2, 3, 0.456)',
    'hsl(120, 50%, 40%)',
    'oklch(0.6 0.1 200)',
  );
  const common = {
    color,
    backgroundColor: color,
    borderColor: color,
    borderTopColor: color,
    borderWidth: size,
    borderRadius: size,
    padding: size,
    paddingTop: size,
    margin: fc.oneof(size, fc.constantFrom('auto', '5%', -2)),
    width: fc.oneof(size, fc.constantFrom('auto', '50%')),
    gap: size,
    flex: fc.constantFrom(0, 1, 2, -1),
    opacity: fc.constantFrom(0, 0.5, 1),
    zIndex: fc.constantFrom(0, 3),
    aspectRatio: fc.constantFrom(1, 1.5),
    display: fc.constantFrom('flex', 'none'),
    overflow: fc.constantFrom('hidden', 'visible'),
    fontSize: fc.constantFrom(12, 20),
    fontWeight: fc.constantFrom('400', 700, 'bold'),
    fontFamily: fc.constantFrom('System', 'monospace', '"Times New Roman", serif'),
    lineHeight: fc.constantFrom(2, 24),
    letterSpacing: size,
    textAlign: fc.constantFrom('left', 'center', 'end'),
    textDecorationLine: fc.constantFrom('none', 'underline line-through'),
    boxShadow: fc.constantFrom('none', '0 1px 2px red, 0 0 4px #0008'),
  };
  const { boxShadow, ...shared } = common;
  const properties = {
    native: {
      ...shared,
      paddingHorizontal: size,
      marginStart: size,
      elevation: size,
      pointerEvents: fc.constantFrom('auto', 'none', 'box-none'),
      transform: fc.constantFrom([{ scale: 2 }], [{ translateX: 3 }, { rotate: '4deg' }]),
      shadowColor: color,
      shadowOpacity: fc.constantFrom(0, 0.3, 1),
      shadowRadius: size,
      shadowOffset: fc.constantFrom({ width: 0, height: 1 }, { width: 2, height: 2 }),
      textShadowColor: color,
      textShadowRadius: size,
    },
    boxShadows: {
      boxShadow: fc.oneof(
        boxShadow,
        color.map((one) => [{ offsetX: 1, offsetY: 2, color: one }]),
      ),
      color,
    },
    // React DOM itself warns of a shorthand that changes beside its longhand.
    dom: Object.fromEntries(
      Object.entries(common).filter(([name]) => !/Top/.test(name) && name !== 'flex'),
    ),
  };

  /** Seven styles, one for each look. Some properties are constant, and a few are missing in a look. */
  const stylesOf = (values: Record<string, fc.Arbitrary<unknown>>) =>
    fc
      .record(
        Object.fromEntries(
          Object.entries(values).map(([name, value]) => [
            name,
            fc.oneof(
              { weight: 5, arbitrary: fc.array(value, { minLength: 1, maxLength: 7 }) },
              {
                weight: 1,
                arbitrary: fc.array(fc.option(value, { nil: 'absent' }), {
                  minLength: 2,
                  maxLength: 7,
                }),
              },
            ),
          ]),
        ),
        { requiredKeys: [] },
      )
      .map((columns) =>
        Array.from({ length: 7 }, (_, look) =>
          Object.fromEntries(
            Object.entries(columns)
              .map(([name, column]) => [name, column![look % column!.length]])
              .filter(([, value]) => value !== 'absent'),
          ),
        ),
      );

  test.each(['native', 'boxShadows', 'dom'] as const)('%s', async (kind) => {
    const page = await open();
    const property = fc.asyncProperty(
      stylesOf(properties[kind]),
      fc.boolean(),
      fc.boolean(),
      async (styles, readsNumber, isInverse) => {
        const differences = await page.evaluate(
          async ({ styles, isDom, readsNumber, isInverse }) => {
            const { h, Native, css } = kit;
            const [a, b, c, d, e, f, g] = styles.map((style) => ({ components: style }));
            const theming = (isDom ? kit.Dom : kit.Livery).createTheming({
              light: a!,
              dark: b!,
              highContrast: { light: c!, dark: d! },
              palettes: { two: { light: e!, dark: f! }, one: { dark: g! } },
              storage: null,
            });
            const useStyles = theming.makeStyles(
              (theme, props: { size?: number }) => (
                void props.size,
                { a: { ...theme.components } }
              ),
            );
            const Host = (isDom ? 'div' : Native.Text) as 'div';
            const Subject = () =>
              h(
                Host,
                { id: 'subject', style: useStyles({ size: readsNumber ? 1 : undefined }).a },
                'Text',
              );
            function Literal() {
              const a = { ...theming.useTheme().components };
              const style = isDom ? a : Native.StyleSheet.create({ a }).a;
              return h(
                Host,
                { id: 'literal', key: JSON.stringify(a), style: style as never },
                'Text',
              );
            }
            const boxes = [Subject, Literal].map((One, key) =>
              h('div', { key, style: { width: 200 } }, h(One)),
            );
            kit.render(
              h(theming.ThemeScope as never, { scheme: isInverse ? 'inverse' : undefined }, boxes),
            );
            const found = [];
            for (const palette of ['default', 'two', 'one'] as const) {
              for (const contrast of ['standard', 'high'] as const) {
                for (const mode of ['light', 'dark'] as const) {
                  await theming.setTheme({ palette, contrast, mode });
                  const [got, wanted] = [css('subject'), css('literal')];
                  for (const name of wanted) {
                    const pair = [got, wanted].map((one) => one.getPropertyValue(name));
                    if (pair[0] !== pair[1])
                      found.push([palette, contrast, mode, name, ...pair].join(' | '));
                  }
                }
              }
            }
            kit.render(null);
            return found;
          },
          { styles, isDom: kind === 'dom', readsNumber, isInverse },
        );
        expect(differences).toEqual([]);
      },
    );
    await page.goto(address());
    await fc.assert(property, { seed: 5, numRuns: kind === 'native' ? 60 : 25 });
  });
});
