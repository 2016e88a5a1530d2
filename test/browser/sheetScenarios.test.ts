import fc from 'fast-check';
import { servePage, withBrowser } from '../support/browser';
import { scenarios, type Action } from '../support/sheetScenarios';
import type { player as Player } from './fixtures/web/scenarios';

declare const player: typeof Player;

const open = withBrowser();
const address = servePage('web/scenarios.tsx', '<style>#root { display: none }</style>');

test.each([
  ['react-native-web', false, 40],
  ['/dom', true, 15],
])('on %s, every commit equals a direct call of the factory', async (_, isDom, numRuns) => {
  const page = await open({ viewport: { width: 400, height: 600 } });
  await page.goto(address());
  let checks = 0;
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    await page.evaluate((given) => player.start(...given), [scenario, isDom] as const);
    const waiting: Action[][] = [];
    const play = () => page.evaluate((steps) => player.play(steps), waiting.splice(0));
    for (const actions of scenario.steps) {
      for (const action of actions) {
        if (!('width' in action)) continue;
        await play();
        await page.setViewportSize({ width: action.width, height: 600 });
        await page.waitForFunction((width) => player.width() === width, action.width);
      }
      waiting.push(actions);
    }
    const verdict = await play();
    expect(verdict.faults).toEqual([]);
    checks += verdict.checks;
  });
  await fc.assert(property, { seed: 22, numRuns, endOnFailure: true });
  expect([checks > numRuns * 100, page.problems]).toEqual([true, []]);
});
