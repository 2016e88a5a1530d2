import type { Color } from 'culori/fn';
import { isObject } from '../../collections';
import { mixColors, preciseText, readColor, toSpace } from './color';
import { unusable } from './conversion';
import type { Units } from './maths';
import { toFraction } from './numbers';

/** For each space, the channels that carry lightness, and their value in white. */
const WHITE = new Map<string, Record<string, number>>([
  ['srgb', { r: 1, g: 1, b: 1 }],
  ['p3', { r: 1, g: 1, b: 1 }],
  ['hsl', { l: 1 }],
  ['lch', { l: 100, c: 0 }],
  ['oklch', { l: 1, c: 0 }],
]);

function shade(color: Color, space: string, amount: number, isLighter: boolean): Color {
  const channels = { ...toSpace(color, space) } as unknown as Record<string, number>;
  for (const [name, white] of Object.entries(WHITE.get(space)!)) {
    channels[name]! += ((isLighter ? white : 0) - channels[name]!) * amount;
  }
  return channels as unknown as Color;
}

/** Applies one of Tokens Studio's colour modifiers: lighten, darken, mix or alpha. */
export function applyModifier(value: unknown, modifier: unknown, units: Units): string {
  const color = readColor(value) ?? unusable(value, 'is not a colour, yet has a colour modifier');
  if (!isObject(modifier)) return unusable(modifier, 'is not a colour modifier');
  const { type, space = 'srgb' } = modifier as { type: unknown; space?: string };
  const amount = Math.max(0, Math.min(1, toFraction(modifier.value, units)));
  if (type === 'alpha') return preciseText({ ...color, alpha: amount });
  if (!WHITE.has(space))
    unusable(space, `is not one of the spaces ${[...WHITE.keys()].join(', ')}`);
  if (type === 'lighten' || type === 'darken')
    return preciseText(shade(color, space, amount, type === 'lighten'));
  if (type !== 'mix') unusable(type, 'is not one of the modifiers lighten, darken, mix, alpha');
  const other =
    readColor(modifier.color) ?? unusable(modifier.color, 'is not a colour to mix with');
  return preciseText(mixColors(color, other, amount, space, false)!);
}
