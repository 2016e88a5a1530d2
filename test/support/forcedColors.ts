import type { Locator } from 'playwright-core';
import { PNG } from 'pngjs';

/** What an element shows, with this many pixels round it: a colour for each pixel, by row. */
export async function pictureOf(element: Locator, margin = 0) {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await element.boundingBox())!;
  const clip = {
    x: x - margin,
    y: y - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
  };
  const png = PNG.sync.read(await element.page().screenshot({ clip, animations: 'disabled' }));
  return Array.from({ length: png.height }, (_, row) =>
    Array.from({ length: png.width }, (_, at) => png.data.readUInt32BE(4 * (row * png.width + at))),
  );
}

type Picture = Awaited<ReturnType<typeof pictureOf>>;

export const pixelsChanged = (a: Picture, b: Picture) =>
  a.flatMap((row, y) => row.filter((color, x) => color !== b[y]![x])).length;

/** Whether something is drawn at the middle of each of an element's sides. */
export async function hasEdge(element: Locator) {
  const rows = await pictureOf(element, 2);
  const across = rows[rows.length >> 1]!;
  const down = rows.map((row) => row[row.length >> 1]!);
  return [across, down]
    .flatMap((line) => [line.slice(0, 4), line.slice(-4)])
    .every((side) => side.some((color) => color !== rows[0]![0]));
}

/** How many pixels change when the keyboard brings the focus to an element. */
export async function focusChange(element: Locator) {
  const before = await pictureOf(element, 6);
  await element.page().keyboard.press('Shift');
  await element.focus();
  const after = await pictureOf(element, 6);
  await element.blur();
  return pixelsChanged(before, after);
}
