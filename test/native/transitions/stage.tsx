import * as skia from '@shopify/react-native-skia';
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import type { ReactNode } from 'react';
import { createTheming } from 'react-native-livery';
import { TransitionHost } from 'react-native-livery/transitions';
import { definition } from '../../support/themes';
import { HEIGHT, isBrightStripe, WIDTH, type Pixels } from '../../support/transitionPixels';

// Skia's own set-up for Jest: the real drawing API over CanvasKit. Only the snapshot is stood in for.
jest.mock('@shopify/react-native-skia', () => {
  jest.doMock('@shopify/react-native-skia/lib/module/Platform', () => ({
    Platform: { OS: 'web' },
  }));
  const { Mock } = require('@shopify/react-native-skia/lib/module/mock');
  return {
    ...Mock((globalThis as { CanvasKit?: unknown }).CanvasKit),
    makeImageFromView: jest.fn(),
  };
});

const { Skia } = skia;
const DENSITY = 2;
export const FRAME = 10;

export const takeSnapshot = jest.mocked(skia.makeImageFromView);
export const snapshots: skia.SkImage[] = [];

function paint<Result>(
  draw: (canvas: skia.SkCanvas) => void,
  read: (image: skia.SkImage) => Result,
) {
  const surface = Skia.Surface.Make(WIDTH * DENSITY, HEIGHT * DENSITY)!;
  surface.getCanvas().scale(DENSITY, DENSITY);
  draw(surface.getCanvas());
  const result = read(surface.makeImageSnapshot());
  surface.dispose();
  return result;
}

/** The old theme: red stripes. */
export function makeSnapshot() {
  const image = paint(
    (canvas) => {
      const stripe = Skia.Paint();
      for (let x = 0; x < WIDTH; x += 7) {
        stripe.setColor(Skia.Color(isBrightStripe(x) ? '#ff0000' : '#990000'));
        canvas.drawRect({ x, y: 0, width: 7, height: HEIGHT }, stripe);
      }
    },
    (result) => result,
  );
  jest.spyOn(image, 'dispose');
  snapshots.push(image);
  return image;
}

export const unreleased = () =>
  snapshots.filter((image) => jest.mocked(image.dispose).mock.calls.length !== 1).length;

export const currentPicture = (host = 0): skia.SkPicture =>
  screen.UNSAFE_getAllByType(skia.Picture)[host]!.props.picture.value;

/** What the host's canvas shows, over a new theme that is all blue. */
export const pixels = (host = 0): Pixels =>
  paint(
    (canvas) => {
      canvas.drawColor(Skia.Color('#0000ff'));
      canvas.drawPicture(currentPicture(host));
    },
    (image) => {
      const info = { ...image.getImageInfo(), colorType: skia.ColorType.RGBA_8888 };
      const data = image.readPixels(0, 0, info) as Uint8Array;
      image.dispose();
      return { data, density: DENSITY };
    },
  );

export const pass = (ms: number) => act(() => jest.advanceTimersByTimeAsync(ms));

export async function until(isDone: () => boolean) {
  for (let frames = 0; !isDone(); frames++) {
    if (frames > 300) throw new Error(`It never came true: ${isDone}`);
    await pass(FRAME);
  }
}

export function layOut(width = WIDTH, height = HEIGHT) {
  for (const view of screen.root.findAll((one) => `${one.type}` === 'View' && one.props.onLayout)) {
    fireEvent(view, 'layout', { nativeEvent: { layout: { x: 0, y: 0, width, height } } });
  }
}

export function createApp(options = {}) {
  const log: string[] = [];
  const note = (event: string) => (look: { scheme: string }) =>
    log.push(`${event} ${look.scheme} ${theming.getState().isTransitioning}`);
  const onError = jest.fn();
  const theming = createTheming({
    ...definition,
    onTransitionStart: note('start'),
    onTransitionEnd: note('end'),
    onError,
    ...options,
  });
  // Not a spread, which would read `ThemeContext` and so make the provider render on a switch.
  const app = Object.assign(theming, {
    log,
    onError,
    scheme: () => theming.getState().scheme,
    /** Calls `toggleTheme`, and notes when its promise resolves. */
    toggle(how?: Parameters<typeof theming.toggleTheme>[0]) {
      act(() => void theming.toggleTheme(how).then(() => log.push(`resolved ${app.scheme()}`)));
    },
    async mount(children?: ReactNode) {
      render(
        <theming.ThemeProvider>
          <TransitionHost>{children}</TransitionHost>
        </theming.ThemeProvider>,
      );
      layOut();
      await pass(0);
      return app;
    },
  });
  return app;
}

/** Runs until the animation's first frame has been drawn. */
export async function untilMoving(app: ReturnType<typeof createApp>) {
  const before = app.scheme();
  await until(() => app.scheme() !== before);
  const cover = currentPicture();
  await until(() => currentPicture() !== cover);
}

beforeEach(() => {
  // Reanimated comes back from the UI thread in a microtask.
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  globalThis.requestAnimationFrame = (callback) =>
    Number(setTimeout(() => callback(Date.now()), FRAME));
  snapshots.length = 0;
  takeSnapshot.mockReset().mockImplementation(async () => makeSnapshot());
});
afterEach(() => jest.restoreAllMocks());
