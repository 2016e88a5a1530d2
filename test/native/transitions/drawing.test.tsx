/** @jest-environment ./test/support/skiaEnvironment.js */
import { createApp, FRAME, pass, pixels, unreleased, untilMoving } from './stage';
import { Skia } from '@shopify/react-native-skia';
import { screen } from '@testing-library/react-native';
import { Easing, View } from 'react-native';
import * as kinds from 'react-native-livery/transitions';
import { Easing as ReanimatedEasing } from 'react-native-reanimated';
import {
  circleAround,
  colorAt,
  DEFAULT_DURATIONS,
  HALF_WAY,
  isBrightStripe,
  shareOf,
  themeAt,
} from '../../support/transitionPixels';

const make = (kind: string, options: object) => kinds[kind as 'fade'](options);

/** Plays a transition whose progress stands still, and gives what the canvas shows. */
async function pixelsAt(progress: number, kind: string, options: object, app = createApp()) {
  await app.mount();
  app.toggle({ transition: make(kind, { ...options, easing: () => progress }) });
  await untilMoving(app);
  expect(app.onError).not.toHaveBeenCalled();
  return pixels();
}

describe.each(HALF_WAY)('%s(%j)', (kind, options, check) => {
  test('is the snapshot at 0, both themes at ½, and nothing at 1', async () => {
    const start = await pixelsAt(0, kind, options);
    expect(shareOf(start, 'old')).toBe(1);
    const columns = [3, 10, 199, 206, 395];
    expect(columns.map((x) => colorAt(start, [x, 300])[0] > 200)).toEqual(
      columns.map(isBrightStripe),
    );
    check(await pixelsAt(0.5, kind, options));
    expect(shareOf(await pixelsAt(1, kind, options), 'new')).toBe(1);
  });
});

test.each(Object.entries(DEFAULT_DURATIONS))('%s lasts %d ms', async (kind, duration) => {
  const app = await createApp().mount();
  app.toggle({ transition: make(kind, {}) });
  await untilMoving(app);
  await pass(duration - FRAME);
  expect(app.getState().isTransitioning).toBe(true);
  await pass(2 * FRAME);
  expect([app.getState().isTransitioning, unreleased()]).toEqual([false, 0]);
});

test.each([
  ['the default', undefined, 0.129],
  ['a name', 'linear', 0.25],
  ['four numbers', [0, 0, 0.58, 1], 0.378],
  ["React Native's function", Easing.quad, 0.0625],
  ["Reanimated's factory", ReanimatedEasing.bezier(0.25, 0.1, 0.25, 1), 0.409],
  ['a curve that dips below 0', Easing.back(3), 0],
])('the easing may be %s', async (_, easing, progress) => {
  const app = await createApp().mount();
  app.toggle({ transition: make('wipe', { duration: 400, easing }) });
  await untilMoving(app);
  await pass(100);
  expect(shareOf(pixels(), 'new')).toBeCloseTo(progress, 2);
});

describe('the origin', () => {
  const viewAt = (x: number, y: number) => ({
    measure: (answer: (...values: number[]) => void) => answer(0, 0, 40, 20, x - 20, y - 10),
  });

  test.each([
    ['a ref', { current: viewAt(100, 60) }, 100, 60],
    ['a press', { nativeEvent: { pageX: 300, pageY: 80 }, currentTarget: viewAt(9, 9) }, 300, 80],
    ["a screen reader's press", { nativeEvent: {}, currentTarget: viewAt(90, 500) }, 90, 500],
    ['an empty ref', { current: null }, 200, 300],
    ['a view that never answers', { current: { measure() {} } }, 200, 300],
  ])('may be %s', async (_, origin, x, y) => {
    circleAround(x, y)(await pixelsAt(0.5, 'circularReveal', { origin }));
  });

  test('allows for a host that does not start at the top of the screen', async () => {
    const app = await createApp().mount();
    const [, content] = screen.UNSAFE_getAllByType(View);
    content!.instance.measure = viewAt(20, 110).measure;
    const origin = { x: 100, y: 160 };
    app.toggle({ transition: kinds.circularReveal({ origin, easing: () => 0.5 }) });
    await untilMoving(app);
    circleAround(100, 60)(pixels());
  });
});

test.each([
  'M0 0H10V4h-6v6H0z',
  'M0,0 10,0 10,10',
  'm1 1 8 0-4 9z l-3 2 0-4z',
  'M0 5C0-2 10-2 10 5S0 14 0 5',
  'M0 5c0-7 10-7 10 0s-10 9-10 0z',
  'M0 5Q2-2 5 5T10 5L5 12Z',
  'M0 5q2-7 5 0t5 0l-5 7z',
  'M0 0A6 3 30 1 0 5 4Z',
  'M0 0a6 3-50 0 1 5 4L0 6z',
  'M0 0a1 2 0 1110 3z',
  'M.5.5l1e1-.5-5 1E1zA0 0 0 0 0 1 1',
])('the path %s has the outline that Skia gives it', async (shape) => {
  const shown = await pixelsAt(0.5, 'shapeReveal', { shape });
  const path = Skia.Path.MakeFromSVGString(shape)!;
  const { x, y, width, height } = path.computeTightBounds();
  const scale = Math.max(width, height) / 360;
  const contains = (left: number, top: number) =>
    path.contains(x + width / 2 + (left - 200) * scale, y + height / 2 + (top - 300) * scale);
  let [inside, wrong] = [0, 0];
  for (let left = 22.5; left < 380; left += 9) {
    for (let top = 122.5; top < 480; top += 9) {
      const isInside = contains(left, top);
      // Curves are drawn as short lines, which may stray by a fraction of a point.
      if ([-0.5, 0.5].some((off) => contains(left + off, top + off) !== isInside)) continue;
      inside += Number(isInside);
      wrong += Number(themeAt(shown, [left, top]) === (isInside ? 'old' : 'new'));
    }
  }
  expect(inside).toBeGreaterThan(200);
  expect(wrong).toBe(0);
});
