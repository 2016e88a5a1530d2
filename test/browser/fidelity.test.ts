import fc from 'fast-check';
import { bundle, html, withBrowser } from '../support/browser';
import { serve } from '../support/server';
import { STYLE_GROUPS } from '../support/styleArbitraries';
import type { kit as Kit } from './fixtures/web/playground';

declare const kit: typeof Kit;

const open = withBrowser();

/** Where each property's value comes from. The theme and the props each hold a list of candidates. */
interface Recipe {
  kind: 'livery' | 'created' | 'inline';
  properties: Record<string, { from: 'constant' | 'theme' | 'props'; values: unknown[] }>;
  /** Read by the factory, whatever else it reads. */
  prop: unknown;
}

const recipeIn = (group: (typeof STYLE_GROUPS)[number]): fc.Arbitrary<Recipe> =>
  fc.record({
    kind: fc.constantFrom('livery', 'livery', 'livery', 'created', 'inline'),
    prop: fc.constantFrom<unknown>(undefined, null, true, 'name', '12px', 0.5, [1], { a: 1 }),
    properties: fc
      .subarray(Object.keys(group), { maxLength: Math.min(5, Object.keys(group).length) })
      .chain((names) =>
        fc.record(
          Object.fromEntries(
            names.map((name) => [
              name,
              fc.record({
                from: fc.constantFrom('constant', 'theme', 'props'),
                values: fc.array(fc.option(group[name]!, { nil: undefined, freq: 12 }), {
                  minLength: 3,
                  maxLength: 3,
                }),
              }),
            ]),
          ),
        ),
      ),
  }) as fc.Arbitrary<Recipe>;

const recipes = fc
  .constantFrom(...STYLE_GROUPS)
  .chain((group) => fc.array(recipeIn(group), { minLength: 1, maxLength: 4 }));

/** Runs in the page. Returns each computed value that differs from that of plain `StyleSheet`. */
async function differences({ samples, isSpent }: { samples: Recipe[][]; isSpent: boolean }) {
  const { h, Native, css } = kit;
  const theming = kit.Livery.createTheming({
    light: { at: 0 },
    dark: { at: 1 },
    palettes: { other: { dark: { at: 2 } } },
    storage: null,
  });
  const found: string[] = [];
  // A new number for each sample makes its values new to the page.
  let serial = 0;
  const styleFor = ({ properties }: Recipe, theme: { at: number }, pick: number) =>
    Object.fromEntries(
      Object.entries(properties).map(([name, { from, values }]) => {
        const value = values[{ constant: 0, theme: theme.at, props: pick }[from]];
        const isLength = typeof value === 'number' && value > 1 && !/zIndex|Weight/.test(name);
        return [name, isLength ? value + serial / 1024 : value];
      }),
    );
  type Props = { recipe: Recipe; pick: number; prop: unknown; name: string };
  const useStyles = theming.makeStyles((theme, props: Props) => {
    void props.prop;
    return { [props.name]: styleFor(props.recipe, theme, props.pick) };
  });
  // Each style's name has a budget of classes of its own.
  const nameOf = (index: number) => (isSpent ? 'spent' : `s${serial}x${index}`);

  function Subject({ id, list, pick }: { id: string; list: Recipe[]; pick: number }) {
    const at = id === 'plain' || list.some(({ kind }) => kind !== 'livery');
    const theme = theming.useTheme((one) => (at ? one : { at: 0 }));
    const style = list.map((recipe, index) => {
      if (recipe.kind === 'livery' && id === 'livery') {
        // eslint-disable-next-line react-hooks/rules-of-hooks -- the list is fixed for each key
        return useStyles({ recipe, pick, prop: recipe.prop, name: nameOf(index) })[nameOf(index)];
      }
      const a = styleFor(recipe, theme, pick);
      return recipe.kind === 'inline' ? a : Native.StyleSheet.create({ a }).a;
    });
    if (style.some((one) => Object.getPrototypeOf(one) !== Object.prototype))
      found.push('not a plain object');
    const Host = serial % 2 ? Native.Text : Native.View;
    return h(
      'div',
      { style: { width: 200, height: 100, position: 'relative' } },
      h(Host, { id, style }),
    );
  }

  const spend = (width: number): Recipe[] => [
    { kind: 'livery', prop: 1, properties: { width: { from: 'constant', values: [width] } } },
  ];
  for (let width = 100; isSpent && width < 130; width++)
    kit.render(h(Subject, { id: 'livery', list: spend(width), pick: 0, key: width }));

  for (const list of samples) {
    serial++;
    for (const [pick, change] of [
      { palette: 'default', mode: 'light' },
      { mode: 'dark' },
      { palette: 'other' },
    ].entries()) {
      kit.render(['livery', 'plain'].map((id) => h(Subject, { id, list, pick, key: id + serial })));
      await theming.setTheme(change as never);
      const [got, wanted] = [css('livery'), css('plain')];
      for (const name of wanted) {
        const pair = [got, wanted].map((one) => one.getPropertyValue(name));
        if (pair[0] !== pair[1] && !name.startsWith('--'))
          found.push(`${name}: ${pair.join(' ≠ ')} at ${pick} in ${JSON.stringify(list)}`);
      }
    }
  }
  return found.slice(0, 3);
}

describe.each(['development', 'production'])('in a %s build', (mode) => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    const define = { 'process.env.NODE_ENV': `"${mode}"`, global: 'globalThis' };
    const code = await bundle('web/playground.tsx', { define });
    server = await serve(({ pathname }) => (pathname === '/app.js' ? code : html()));
  });
  afterAll(() => server?.close());

  async function inPage<Result, Input>(code: (input: Input) => Result, input?: Input) {
    const page = await open();
    await page.goto(server.url);
    return (await page.evaluate(code as never, input)) as Awaited<Result>;
  }

  test.each([
    ['classes of their own', false],
    ['borrowed classes', true],
  ])('styles with %s, in any order, compute as those of StyleSheet do', async (_, isSpent) => {
    const samples = fc.sample(recipes, {
      seed: 14,
      numRuns: 150,
    });
    expect(await inPage(differences, { samples, isSpent })).toEqual([]);
  });

  test('a longhand wins over a shorthand from a sheet that reads a number, however often it changes', async () => {
    const result = await inPage(() => {
      const { h, Native, css } = kit;
      const { makeStyles } = kit.Livery.createTheming(kit.definition);
      const useCard = makeStyles((_, { width }: { width: number }) => ({
        card: {
          width,
          padding: width / 25,
          direction: 'ltr',
          boxShadow: '0 1px 2px red,\n 0 0 4px blue',
        },
      }));
      const usePage = makeStyles(() => ({ flush: { paddingTop: 0 } }));
      const Card = ({ width }: { width: number }) =>
        h(Native.View, { id: 'card', style: [useCard({ width }).card, usePage().flush] });
      const read = (width: number) => {
        kit.render(h(Card, { width }));
        return [
          css('card').paddingTop,
          css('card').paddingLeft,
          css('card').boxShadow.match(/rgb/g)?.length,
        ];
      };
      const first = read(200);
      for (let width = 201; width < 400; width++) read(width);
      return [first, read(400)];
    });
    expect(result).toEqual([
      ['0px', '8px', 2],
      ['0px', '16px', 2],
    ]);
  });

  test('a borrowed class stays with its style while anything can still show it', async () => {
    const widths = await inPage(async () => {
      const { h, Native, css, React } = kit;
      const useBar = kit.Livery.createTheming(kit.definition).makeStyles(
        (_, { width }: { width: number }) => ({ bar: { width } }),
      );
      let held: object | undefined;
      const Bar = ({ id, width }: { id: string; width: number }) =>
        h(Native.View, { id, style: useBar({ width }).bar });
      function Holder() {
        held = useBar({ width: 7 }).bar;
        return null;
      }
      const app = (step: number, mode: 'visible' | 'hidden', style?: object) => [
        ...Array.from({ length: 60 }, (_, row) =>
          h(Bar, { key: row, id: `row${row}`, width: step + row / 4 }),
        ),
        h(React.Activity, { key: 'screen', mode, children: h(Bar, { id: 'screen', width: 5 }) }),
        h(Holder, { key: 'holder' }),
        h(Native.View, { key: 'held', id: 'held', style }),
      ];
      kit.render(app(100, 'visible'));
      for (let step = 200; step < 900; step += 20) kit.render(app(step, 'hidden'));
      kit.render(app(200, 'visible', held));
      return ['row0', 'row59', 'screen', 'held'].map((id) => css(id).width);
    });
    expect(widths).toEqual(['200px', '214.75px', '5px', '7px']);
  });
});
