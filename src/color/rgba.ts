import normalizeColor from '@react-native/normalize-colors';
import {
  convertLchToLab,
  convertOklabToRgb,
  parse,
  parseOklch,
  serializeHex,
  useParser as addParser,
} from 'culori/fn';
import { fail, quote } from '../core/base/errors';
import { isNativeColor } from '../core/base/values';

/** An sRGB colour. Each channel runs from 0 to 1. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

export const WHITE: Rgba = { r: 1, g: 1, b: 1, alpha: 1 };
export const BLACK: Rgba = { r: 0, g: 0, b: 0, alpha: 1 };

const toByteStep = (channel: number) => Math.round(Math.min(1, Math.max(0, channel)) * 255) / 255;

/** Clips and rounds to what a screen shows, so that a ratio holds for the colour as it is written. */
export function quantize({ r, g, b }: Omit<Rgba, 'alpha'>, alpha = 1): Rgba {
  return { r: toByteStep(r), g: toByteStep(g), b: toByteStep(b), alpha };
}

function readOklch(text: string): Rgba | undefined {
  // culori's types do not let one of its own parsers be registered.
  addParser(parseOklch as never);
  try {
    const color = parse(text);
    if (color?.mode !== 'oklch') return undefined;
    return quantize(convertOklabToRgb(convertLchToLab(color)), color.alpha);
  } catch {
    // culori throws on some malformed argument lists.
    return undefined;
  }
}

/** Reads what React Native reads, and `oklch()`. */
export function tryRead(color: unknown): Rgba | undefined {
  if (typeof color !== 'string') return undefined;
  const text = color.trim().toLowerCase();
  if (text.startsWith('oklch(')) return readOklch(text);
  // React Native finds `rgb(…)` anywhere in a string, even inside a gradient or `color-mix()`.
  const packed = /^(#?\w+|\w+\([^()]*\))$/.test(text) ? normalizeColor(text) : null;
  if (packed === null) return undefined;
  const channel = (shift: number) => ((packed >>> shift) & 255) / 255;
  return { r: channel(24), g: channel(16), b: channel(8), alpha: channel(0) };
}

/** As `tryRead`, but throws. `where` says where the value came from. */
export function read(color: unknown, where?: string): Rgba {
  const rgba = tryRead(color);
  if (rgba) return rgba;
  const place = where ? ` (${where})` : '';
  return fail(
    isNativeColor(color)
      ? `cannot read the native colour ${JSON.stringify(color)}${place}: only the OS knows its value. Pass a colour string.`
      : `cannot read ${quote(color)}${place} as a colour. Use hex, rgb(), rgba(), hsl(), hsla(), hwb(), oklch() or a colour name.`,
  );
}

/** `#rrggbb`, or `rgba()` for a translucent colour: forms that every library parses. */
export function write(color: Rgba): string {
  if (color.alpha === 1) return serializeHex({ mode: 'rgb', ...color });
  const bytes = [color.r, color.g, color.b].map((channel) => Math.round(channel * 255));
  return `rgba(${bytes.join(', ')}, ${Number(color.alpha.toFixed(3))})`;
}

/** `text` as it was written, unless it is a form that React Native cannot paint, as `oklch()` is. */
export const forReactNative = (text: string, color: Rgba): string =>
  normalizeColor(text) === null ? write(color) : text;
