import fc from 'fast-check';
import type { Tree } from '../hermes/apps/besideRestyle';
import { servePage, twoFrames, withBrowser } from '../support/browser';
import { anyTree, eachPropAlone } from '../support/styleProps';
import type * as Fixture from './fixtures/besideRestyle';

declare const kit: typeof Fixture.kit;

const open = withBrowser();
const url = servePage('besideRestyle.tsx');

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
      const found = await page.evaluate((args) => kit.differences(...args), [tree, scheme] as const);
      expect({ width, found }).toEqual({ width, found: [] });
    }
  }
  await compare({ type: 'Box', props: {}, children: eachPropAlone(listed) });
  await fc.assert(fc.asyncProperty(anyTree(listed), compare), { seed: 24, numRuns: 60 });
}, 120_000);
