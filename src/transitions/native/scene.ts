import {
  FillType,
  Skia,
  type SkImage,
  type SkPath,
  type SkRuntimeEffect,
} from '@shopify/react-native-skia';
import { fail } from '../../core/base/errors';
import type { Box, Effect, Polygons, Size } from '../effect';

/** An effect with the Skia objects that drawing it needs. They are made once, off the UI thread. */
export interface Scene {
  effect: Effect;
  image: SkImage;
  screen: Box;
  path?: SkPath;
  cells?: SkRuntimeEffect;
}

// The hash has no sine, which loses its randomness at the precision of some phones' GPUs.
const CELLS = `
uniform shader picture;
uniform float2 corner;
uniform float size;
uniform float isMosaic;
uniform float gone;
uniform float density;

float turnOf(float2 cell) {
  float2 mixed = fract(cell * float2(0.7548777, 0.5698403) + 0.137);
  mixed += dot(mixed, mixed.yx + 41.73);
  return fract(mixed.x * mixed.y);
}

half4 main(float2 point) {
  float2 cell = floor((point - corner) / size);
  if (turnOf(cell) < gone) return half4(0);
  return picture.eval(mix(point, corner + (cell + 0.5) * size, isMosaic) * density);
}`;

let cells: SkRuntimeEffect | undefined;

interface Builder {
  addPoly(points: Polygons[number], isClosed: boolean): unknown;
  setFillType(type: FillType): unknown;
}

function toPath(polygons: Polygons) {
  // Older versions of Skia have no builder, nor its type. There a path has the builder's methods itself.
  const { PathBuilder } = Skia as { PathBuilder?: { Make(): Builder & { detach(): SkPath } } };
  function fill<One extends Builder>(builder: One) {
    for (const polygon of polygons) builder.addPoly(polygon, true);
    builder.setFillType(FillType.EvenOdd);
    return builder;
  }
  return PathBuilder
    ? fill(PathBuilder.Make()).detach()
    : fill(Skia.Path.Make() as SkPath & Builder);
}

export function createScene(effect: Effect, image: SkImage, size: Size): Scene {
  const scene = { effect, image, screen: { x: 0, y: 0, ...size } };
  if (effect.type === 'cells') {
    cells ??= Skia.RuntimeEffect.Make(CELLS) ?? fail('Skia could not compile a shader.');
    return { ...scene, cells };
  }
  if (effect.type !== 'clip' || typeof effect.outline === 'string') return scene;
  // The polygons stay behind: copying thousands of points to the UI thread would be slow.
  return { ...scene, effect: { ...effect, outline: [] }, path: toPath(effect.outline) };
}
