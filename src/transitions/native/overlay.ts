import type { SkPicture } from '@shopify/react-native-skia';
import { makeMutable, type SharedValue } from 'react-native-reanimated';
import type { Curve } from '../easing';
import { drawNothing, drawScene } from './draw';
import type { Scene } from './scene';
import { onJS, onUI } from './threads';

/** Skia draws a picture on the frame after it is set, and the screen shows it on the next. */
const FRAMES_TO_PAINT = 3;

/** What the host's canvas shows. All of it is drawn on the UI thread, with no React render. */
export interface Overlay {
  picture: SharedValue<SkPicture>;
  /** The scene that is up. Frames that were asked for by any other do nothing. */
  turn: SharedValue<number>;
}

export interface Cover {
  /** Resolves once the snapshot is on the screen. */
  painted: Promise<void>;
  animate(duration: number, curve: Curve): Promise<void>;
  /** Clears the canvas and releases the snapshot. */
  remove(): void;
}

type Done = (failure?: string) => void;

function show(overlay: Overlay, picture: SkPicture) {
  'worklet';
  const previous = overlay.picture.value;
  overlay.picture.value = picture;
  previous.dispose();
}

function progressAt(curve: Curve, time: number) {
  'worklet';
  const index = curve.findIndex((point) => point.x > time);
  if (index < 1) return 1;
  const from = curve[index - 1]!;
  const to = curve[index]!;
  return from.y + ((to.y - from.y) * (time - from.x)) / (to.x - from.x);
}

/** Calls `step` on each frame until it returns false. An error here would otherwise end the app. */
function eachFrame(overlay: Overlay, turn: number, done: Done, step: (now: number) => boolean) {
  'worklet';
  const frame = (now: number) => {
    if (overlay.turn.value !== turn) return;
    try {
      if (step(now)) requestAnimationFrame(frame);
      else onJS(done);
    } catch (error) {
      onJS(done, String(error));
    }
  };
  requestAnimationFrame(frame);
}

function paint(overlay: Overlay, turn: number, scene: Scene, done: Done) {
  'worklet';
  let frames = 0;
  overlay.turn.value = turn;
  eachFrame(overlay, turn, done, () => {
    if (frames === 0) show(overlay, drawScene(scene, 0));
    return ++frames < FRAMES_TO_PAINT;
  });
}

function animate(
  overlay: Overlay,
  turn: number,
  scene: Scene,
  duration: number,
  curve: Curve,
  done: Done,
) {
  'worklet';
  let start = -1;
  eachFrame(overlay, turn, done, (now) => {
    if (start < 0) start = now;
    show(overlay, drawScene(scene, progressAt(curve, (now - start) / duration)));
    return now - start < duration;
  });
}

function clear(overlay: Overlay, scene: Scene) {
  'worklet';
  overlay.turn.value = 0;
  show(overlay, drawNothing());
  // Here and not on the JavaScript thread, where it could happen in the middle of a frame.
  scene.image.dispose();
  if (scene.path) scene.path.dispose();
}

let turns = 0;

export const createOverlay = (): Overlay => ({
  picture: makeMutable(drawNothing()),
  turn: makeMutable(0),
});

const untilDone = (start: (done: Done) => void) =>
  new Promise<void>((resolve, reject) =>
    start((failure) =>
      failure
        ? reject(new Error(`Livery: a transition could not be drawn. ${failure}`))
        : resolve(),
    ),
  );

export function cover(overlay: Overlay, scene: Scene): Cover {
  const turn = ++turns;
  return {
    painted: untilDone((done) => onUI(paint, overlay, turn, scene, done)),
    animate: (duration, curve) =>
      untilDone((done) => onUI(animate, overlay, turn, scene, duration, curve, done)),
    remove: () => onUI(clear, overlay, scene),
  };
}
