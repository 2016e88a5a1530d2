import type { Locator, Page } from 'playwright-core';

/** The point of a slider with no icons that lies `place` of the way along it, from the left. */
export async function pointOn(slider: Locator, place: number) {
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await slider.boundingBox())!;
  return { x: x + 12 + place * (width - 24), y: y + height / 2 };
}

type Point = Awaited<ReturnType<typeof pointOn>>;

export async function dragMouse(page: Page, from: Point, to: Point) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

/** A touch that goes through Chromium's own input handling, and so can scroll the page. */
export async function dragFinger(page: Page, from: Point, to: Point) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (let share = 1 / 8; share <= 1; share += 1 / 8) {
    const point = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
  }
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
