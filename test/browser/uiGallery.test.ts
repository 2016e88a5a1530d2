import type Axe from 'axe-core';
import { eventually, withBrowser } from '../support/browser';
import { serveExample } from '../support/example';
import { focusChange, hasEdge } from '../support/forcedColors';
import { dragFinger, dragMouse, pointOn } from '../support/sliding';

declare const axe: typeof Axe;

const address = serveExample();
const open = withBrowser();

async function gallery(options: Parameters<typeof open>[0]) {
  const page = await open({ viewport: { width: 390, height: 844 }, ...options });
  await page.goto(`${address()}/gallery`);
  // The picker marks a choice once the page has hydrated.
  await page.getByRole('radio', { checked: true }).first().waitFor();
  return page;
}

test.each([
  ['light', 'standard'],
  ['dark', 'standard'],
  ['light', 'high'],
  ['dark', 'high'],
])('axe-core finds no violation in the gallery: %s, %s contrast', async (mode, contrast) => {
  // Tall enough for all of it, as axe cannot judge the contrast of what is scrolled out of sight.
  const viewport = { width: 800, height: 5000 };
  const page = await gallery({ viewport, stored: JSON.stringify({ v: 1, mode, contrast }) });
  expect(await page.locator(`html.${mode}[data-contrast=${contrast}]`).count()).toBe(1);
  await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') });
  const { violations, passes } = await page.evaluate(() => axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(passes.find(({ id }) => id === 'color-contrast')!.nodes.length).toBeGreaterThan(80);
  expect(page.problems).toEqual([]);
});

test("the gallery's slider takes a mouse, a finger and keys", async () => {
  const page = await gallery({ hasTouch: true });
  const slider = page.getByTestId('Steps');
  const handle = slider.getByRole('slider');
  const shows = (value: string) =>
    eventually(async () => expect(await handle.getAttribute('aria-valuenow')).toBe(value));
  await dragMouse(page, await pointOn(slider, 0.3), await pointOn(slider, 0.8));
  await shows('0.8');
  await dragFinger(page, await pointOn(slider, 0.8), await pointOn(slider, 0.2));
  await shows('0.2');
  await handle.press('ArrowRight');
  await shows('0.3');
});

test.each(['light', 'dark'] as const)(
  "under %s forced colours, the gallery's controls show their shape and their focus",
  async (colorScheme) => {
    const page = await gallery({ forcedColors: 'active', colorScheme });
    const main = page.getByRole('main');
    for (const role of ['button', 'switch', 'textbox', 'radio', 'slider'] as const) {
      const controls = await main.getByRole(role, { disabled: false }).all();
      expect([role, controls.length > 0]).toEqual([role, true]);
      for (const one of controls) {
        const name = await one.evaluate((element) => element.ariaLabel ?? element.textContent);
        if (role !== 'slider') expect([name, await hasEdge(one)]).toEqual([name, true]);
        expect([name, (await focusChange(one)) > 100]).toEqual([name, true]);
      }
    }
  },
  180_000,
);
