import { oklch, parse, wcagContrast } from 'culori';
import fc from 'fast-check';
import { appWith, PLAIN_APP } from '../../support/adopt';

/** The token of each style, for styles that stand in components of their own. */
function tokensFor(
  styles: string[],
  elements = styles.map((style) => `<b style={{ ${style} }}>{p.children}</b>`),
) {
  const source = elements
    .map((element, index) => `export const C${index} = (p) => ${element};`)
    .join('\n');
  const { tokens } = appWith({ 'src/a.js': source }).report();
  return elements
    .map((_, index) => tokens.filter(({ uses }) => uses.some(({ line }) => line === index + 1)))
    .flat();
}
const lightness = (color: string) => oklch(color)!.l;

function over(top: string, bottom: string) {
  const [{ alpha = 1, ...front }, back] = [parse(top), parse(bottom)] as Record<string, number>[];
  const [r, g, b] = ['r', 'g', 'b'].map((name) =>
    Math.round(255 * (front[name]! * alpha + back![name]! * (1 - alpha))),
  );
  return `rgb(${r}, ${g}, ${b})`;
}

test("tokens have the app's own names, or those that the bridges know", () => {
  const { tokens } = appWith(PLAIN_APP).report('.');
  expect(Object.fromEntries(tokens.map(({ name, light }) => [name, light]))).toMatchObject({
    background: '#f3f5f7',
    card: '#ffffff',
    text: '#000000',
    onPrimary: 'white',
    brand: '#1f6f50',
    danger: '#b3261e',
    greyLine: '#dfe3e6',
  });
});

test('white on a button is not the white page, and shadows and scrims stay dark', () => {
  const [page, label, button, scrim, shadow, glow] = tokensFor([
    "flex: 1, backgroundColor: '#fff'",
    "color: '#fff'",
    "backgroundColor: '#0050c8'",
    "backgroundColor: 'rgba(0, 0, 0, 0.5)'",
    "shadowColor: '#000'",
    "shadowColor: '#ccc'",
  ]);
  expect([page.name, label.name, button.name]).toEqual(['background', 'onPrimary', 'primary']);
  expect(lightness(page.dark)).toBeLessThan(0.25);
  expect([label, button, scrim, shadow, glow].map(({ dark }) => dark)).toEqual([
    '#fff',
    '#0050c8',
    'rgba(0, 0, 0, 0.5)',
    '#000',
    '#000000',
  ]);
});

test('surfaces keep their order, and a card that only a shadow sets off is raised', () => {
  const fills = [
    "flex: 1, backgroundColor: '#f2f2f2'",
    ...['#f9f9f9', '#ffffff', '#e8e8e8', '#d0d0d0'].map((color) => `backgroundColor: '${color}'`),
  ];
  const darks = tokensFor(fills).map(({ dark }) => lightness(dark));
  expect(darks).toEqual([...new Set(darks)].sort());
  const [page, card] = tokensFor([
    "flex: 1, backgroundColor: '#fff'",
    "elevation: 2, backgroundColor: '#fff'",
  ]);
  expect(lightness(card.dark)).toBeGreaterThan(lightness(page.dark) + 0.04);
});

test('a bright accent stays bright if its dark label stands nowhere else', () => {
  const [fill, ink] = tokensFor(
    [],
    ["<b style={{ backgroundColor: '#ffd400' }}><i style={{ color: '#222' }} /></b>"],
  ).sort((a, b) => a.role.localeCompare(b.role));
  expect([fill.dark, ink.dark]).toEqual(['#ffd400', '#222']);
});

test('hues and alphas are kept, and any text that passed AA on any fill passes in the dark', () => {
  const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(0, 34, 238, 255));
  const rgb = fc.oneof(
    fc.tuple(byte, byte, byte),
    byte.map((grey) => [grey, grey, grey]),
  );
  const color = (...alphas: number[]) =>
    fc.tuple(rgb, fc.constantFrom(...alphas)).map((parts) => `rgba(${parts.flat().join(', ')})`);
  const some = (one: fc.Arbitrary<string>) => fc.array(one, { minLength: 25, maxLength: 25 });
  let passed = 0;
  fc.assert(
    fc.property(
      some(color(1, 1, 1, 0.08, 0.9)),
      some(color(1, 1, 0.87, 0.6)),
      (fillColors, inkColors) => {
        const tokens = tokensFor([
          "flex: 1, backgroundColor: '#fff'",
          ...fillColors.map((one) => `backgroundColor: '${one}'`),
          ...inkColors.map((one) => `color: '${one}'`),
        ]);
        for (const { light, dark } of tokens) {
          const [before, after] = [oklch(light)!, oklch(dark)!];
          expect(after.alpha ?? 1).toBeCloseTo(before.alpha ?? 1, 2);
          if (Math.min(before.c, after.c) > 0.04)
            expect(Math.abs(((after.h! - before.h! + 540) % 360) - 180)).toBeLessThan(4);
        }
        const ratio = (ink, fill, scheme) => {
          const behind = over(fill[scheme], tokens[0][scheme]);
          return wcagContrast(over(ink[scheme], behind), behind);
        };
        for (const ink of tokens.filter(({ role }) => role === 'ink')) {
          for (const fill of tokens.filter(
            (one) => one.role === 'fill' && ratio(ink, one, 'light') >= 4.55,
          )) {
            passed++;
            expect({
              ink: [ink.light, ink.dark],
              fill: [fill.light, fill.dark],
              passes: ratio(ink, fill, 'dark') >= 4.45,
            }).toMatchObject({ passes: true });
          }
        }
      },
    ),
    { seed: 25, numRuns: 10, endOnFailure: true },
  );
  expect(passed).toBeGreaterThan(1000);
});
