import fc from 'fast-check';
import type { Tree } from '../hermes/apps/besideRestyle';
import { servePage, twoFrames, withBrowser } from '../support/browser';
import { anyTree, eachPropAlone } from '../support/styleProps';
import type * as Fixture from './fixtures/besideRestyle';

declare const kit: typeof Fixture.kit;

const open = withBrowser();
const url = servePage('besideRestyle.tsx');

/**
 * Props that set the same CSS, and between which react-native-web has no order. Restyle's styles are
 * inline, where the later key wins. Livery's are classes, where the later rule does, as in a `StyleSheet`.
 */
const RIVALS = [
  [/start|end$|end[A-Z]|^[mp][se]$/i, /left|right|^[mp][lr]$/i],
  [/^g(ap)?$/, /.Gap$|^[rc]g$/],
  [/^flex$/, /^flex(Grow|Shrink|Basis)$/],
];

function hasNoRivals({ props, children }: Tree): boolean {
  const has = (pattern: RegExp) => Object.keys(props).some((name) => pattern.test(name));
  return (
    !RIVALS.some((pair) => pair.every(has)) &&
    children.every((one) => typeof one === 'string' || hasNoRivals(one))
  );
}

test("Box and Text have Restyle's computed styles, through switches and resizes", async () => {
  const page = await open();
  await page.goto(url());
  const listed = await page.evaluate(() => kit.restyleProps());
  async function compare(child: Tree) {
    const tree: Tree = { type: 'Box', props: { testID: 'tree' }, children: [child] };
    await page.evaluate((tree) => kit.showLivery(tree), tree);
    for (const [width, scheme] of [
      [400, 'light'],
      [700, 'dark'],
      [1000, 'dark'],
    ] as const) {
      await page.setViewportSize({ width, height: 600 });
      await twoFrames(page);
      const found = await page.evaluate((args) => kit.differences(...args), [
        tree,
        scheme,
      ] as const);
      expect({ width, found }).toEqual({ width, found: [] });
    }
  }
  await compare({ type: 'Box', props: {}, children: eachPropAlone(listed) });
  await fc.assert(fc.asyncProperty(anyTree(listed).filter(hasNoRivals), compare), {
    seed: 24,
    numRuns: 60,
  });
}, 120_000);
