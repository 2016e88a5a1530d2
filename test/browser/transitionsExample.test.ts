import { computed, eventually, withBrowser, type Tab } from '../support/browser';
import { serveExample } from '../support/example';

const openTab = withBrowser();
const site = serveExample();

const KINDS = [
  'Fade',
  'Circle',
  'Wipe',
  'Slide',
  'Split',
  'Pixelize',
  'Dissolve',
  'Heart',
  'Star',
  'Logo',
];

const dotOf = (page: Tab) => computed(page, '[data-testid=dot]');

/** Opens the static page in the scheme that it was not rendered in, and waits for hydration. */
async function open() {
  const page = await openTab({ viewport: { width: 390, height: 844 }, colorScheme: 'dark' });
  await page.goto(`${site()}/transitions`);
  await eventually(async () => expect(brightness(await dotOf(page))).toBeGreaterThan(400));
  return page;
}

const brightness = (color: string) =>
  color
    .match(/\d+/g)!
    .slice(0, 3)
    .reduce((sum, channel) => sum + Number(channel), 0);

const animationsOn = (page: Tab) =>
  page.evaluate(
    () =>
      document
        .getAnimations()
        .filter(({ effect }) => (effect as KeyframeEffect).pseudoElement?.includes('livery'))
        .length,
  );

test('every button plays, even when pressed during the last one, and a worklet follows', async () => {
  const page = await open();
  await page.getByRole('switch', { name: 'Slow motion' }).click();
  for (const [index, name] of KINDS.entries()) {
    const box = (await page.getByRole('button', { name }).boundingBox())!;
    await page.mouse.click(box.x + 20, box.y + 20);
    const scheme = index % 2 ? 'dark' : 'light';
    await page.waitForSelector(`html.${scheme}`);
    await eventually(async () => {
      expect(await animationsOn(page)).toBe(1);
      expect(brightness(await dotOf(page)) > 400).toBe(scheme === 'dark');
    });
  }
  expect(page.problems).toEqual([]);
});
