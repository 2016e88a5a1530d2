import {
  ClipOp,
  FilterMode,
  MipmapMode,
  Skia,
  TileMode,
  type SkCanvas,
  type SkPaint,
  type SkPicture,
} from '@shopify/react-native-skia';
import type { Box, CellStep, ClipEffect } from '../effect';
import type { Scene } from './scene';

// The native build is CommonJS, where a worklet that named an import would capture its whole module.
const skia = Skia;
const KEEP = { inside: ClipOp.Intersect, outside: ClipOp.Difference };
const CLAMP = TileMode.Clamp;
const SMOOTH = FilterMode.Linear;
const NO_MIPMAPS = MipmapMode.None;

function boxAt(boxes: Box[], progress: number): Box {
  'worklet';
  const position = progress * (boxes.length - 1);
  const from = boxes[Math.floor(position)]!;
  const to = boxes[Math.ceil(position)]!;
  const at = (key: keyof Box) => from[key] + (to[key] - from[key]) * (position % 1);
  return { x: at('x'), y: at('y'), width: at('width'), height: at('height') };
}

function clip(canvas: SkCanvas, scene: Scene, effect: ClipEffect, progress: number) {
  'worklet';
  const box = boxAt(effect.boxes, progress);
  const keep = KEEP[effect.keeps];
  if (effect.outline === 'circle') {
    canvas.clipRRect({ rect: box, rx: box.width / 2, ry: box.height / 2 }, keep, true);
  } else if (scene.path && box.width > 0) {
    canvas.translate(box.x, box.y);
    canvas.scale(box.width, box.height);
    canvas.clipPath(scene.path, keep, true);
    canvas.scale(1 / box.width, 1 / box.height);
    canvas.translate(-box.x, -box.y);
  } else {
    canvas.clipRect(box, keep, false);
  }
}

function drawCells(canvas: SkCanvas, scene: Scene, step: CellStep, paint: SkPaint) {
  'worklet';
  const { image, screen } = scene;
  const density = image.width() / screen.width;
  const picture = image.makeShaderOptions(CLAMP, CLAMP, SMOOTH, NO_MIPMAPS);
  const uniforms = [step.x, step.y, step.size, step.isMosaic ? 1 : 0, step.gone, density];
  const shader = scene.cells!.makeShaderWithChildren(uniforms, [picture]);
  paint.setShader(shader);
  canvas.drawRect(screen, paint);
  shader.dispose();
  picture.dispose();
}

/** What is left of the old picture at `progress`, from 0 to 1. The caller disposes of the result. */
export function drawScene(scene: Scene, progress: number): SkPicture {
  'worklet';
  const { effect, image, screen } = scene;
  const recorder = skia.PictureRecorder();
  const canvas = recorder.beginRecording(screen);
  const paint = skia.Paint();
  if (effect.type === 'cells') {
    const step = effect.steps[Math.floor(progress * (effect.steps.length - 1))]!;
    drawCells(canvas, scene, step, paint);
  } else {
    if (effect.type === 'fade') paint.setAlphaf(1 - progress);
    if (effect.type === 'move') canvas.translate(effect.to.x * progress, effect.to.y * progress);
    if (effect.type === 'clip') clip(canvas, scene, effect, progress);
    const whole = { x: 0, y: 0, width: image.width(), height: image.height() };
    canvas.drawImageRectOptions(image, whole, screen, SMOOTH, NO_MIPMAPS, paint);
  }
  const picture = recorder.finishRecordingAsPicture();
  // Each of these would keep the snapshot's pixels alive until the next garbage collection.
  paint.dispose();
  recorder.dispose();
  return picture;
}

export function drawNothing(): SkPicture {
  'worklet';
  const recorder = skia.PictureRecorder();
  recorder.beginRecording();
  const picture = recorder.finishRecordingAsPicture();
  recorder.dispose();
  return picture;
}
