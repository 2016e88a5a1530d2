import { servePage, withBrowser } from '../support/browser';
import { focusChange, hasEdge, pictureOf, pixelsChanged } from '../support/forcedColors';

const open = withBrowser();
const address = servePage('ui/states.tsx');

async function visit(options: Parameters<typeof open>[0]) {
  const page = await open({ viewport: { width: 760, height: 1350 }, ...options });
  await page.goto(address());
  await page.getByRole('radio', { checked: true }).first().waitFor();
  return page;
}

describe.each(['light', 'dark'] as const)('under %s forced colours', (colorScheme) => {
  const forced = () => visit({ forcedColors: 'active', colorScheme });

  test('buttons, cards, switches, fields and choices have an edge', async () => {
    const page = await forced();
    const shapes = await page.locator('[id$=button],[id$=card],[id$=off],[id$=on],input').all();
    expect(shapes).toHaveLength(16);
    for (const one of [...shapes, page.getByRole('radio').first()]) {
      const id = await one.getAttribute('id');
      expect([id, await hasEdge(one)]).toEqual([id, true]);
    }
    expect(page.problems).toEqual([]);
  });

  test('each state looks unlike the others', async () => {
    const page = await forced();
    const shot = (id: string) => pictureOf(page.locator(`#${id}`));
    for (const [a, b] of [
      ['on', 'off'],
      ['on', 'disabled-on'],
      ['off', 'disabled-off'],
      ['filled-button', 'disabled-button'],
      ['field', 'invalid-field'],
      ['field', 'disabled-field'],
      ['low', 'high'],
      ['high', 'disabled-high'],
    ] as const) {
      expect([a, b, pixelsChanged(await shot(a), await shot(b)) > 200]).toEqual([a, b, true]);
    }

    const button = await shot('filled-button');
    await page.hover('#filled-button');
    expect(pixelsChanged(button, await shot('filled-button'))).toBeGreaterThan(200);

    for (const name of ['Tight', 'Paper']) {
      const option = page.getByRole('radio', { name }).first();
      const before = await pictureOf(option);
      await option.dispatchEvent('click');
      expect(pixelsChanged(before, await pictureOf(option))).toBeGreaterThan(200);
    }
  });

  test('a slider shows its fill, its handle and the rest of its track', async () => {
    const rows = await pictureOf((await forced()).locator('#high'));
    const heightAt = (x: number) => rows.filter((row) => row[x] !== rows[0]![0]).length;
    expect([heightAt(50), heightAt(121), heightAt(138)]).toEqual([16, 44, 2]);
  });

  test('the focus shows', async () => {
    const page = await forced();
    const ids = '#filled-button #text-button #filled-card #link #on #off #field #invalid-field';
    for (const selector of [...ids.split(' '), '[role=slider]', '[role=radio]']) {
      const changed = await focusChange(page.locator(selector).first());
      expect([selector, changed > 100]).toEqual([selector, true]);
    }
  });
});

test('without forced colours, a text button has no edge', async () => {
  const page = await visit({});
  expect(await hasEdge(page.locator('#text-button'))).toBe(false);
});

test("a switch's title flips it, and is no stop for the keyboard", async () => {
  const page = await visit({});
  await page.getByText('True Black').first().click();
  await page.getByRole('switch', { name: 'True Black', checked: true }).first().waitFor();
  await page.getByRole('switch', { name: 'True Black' }).first().press('Shift+Tab');
  expect(await page.locator(':focus').getAttribute('role')).toBe('radio');
});
