import * as culori from 'culori/fn';
import type { Color, Rgb } from 'culori/fn';
import { quantize, write } from '../../../color/rgba';
import { MAX_DEPTH } from '../../../core/base/values';
import { isObject } from '../../collections';
import { splitOutsideBrackets } from './brackets';
import { unusable } from './conversion';
import { evaluate } from './maths';

const NO_UNITS = { rem: 1, pt: 1 };
const OWN_FUNCTION = new Set(['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch']);
const MODE_OF_SPACE: Record<string, string> = {
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  'display-p3': 'p3',
  xyz: 'xyz65',
};
const MIXABLE = /^(rgb|lrgb|p3|hsl|hwb|lab|lch|oklab|oklch|xyz65)$/;

let isReady = false;

/** Tokens may be in any space that CSS has, which is more than an app should have to load. */
function registerSpaces() {
  isReady = true;
  const { useMode: register } = culori;
  const { modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch } = culori;
  const { modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65 } = culori;
  for (const mode of [
    modeRgb,
    modeLrgb,
    modeHsl,
    modeHwb,
    modeLab,
    modeLch,
    modeOklab,
    modeOklch,
    modeP3,
    modeA98,
    modeProphoto,
    modeRec2020,
    modeXyz50,
    modeXyz65,
  ]) {
    register(mode as typeof modeRgb);
  }
}

export const isColorObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && ('colorSpace' in value || 'hex' in value || ('r' in value && 'g' in value));

export const toSpace = (color: Color, space: string): Color =>
  culori.converter((MODE_OF_SPACE[space] ?? space) as 'rgb')(color);

function parseCss(text: string): Color | undefined {
  try {
    return culori.parse(text);
  } catch {
    // culori throws on some malformed functions, and returns nothing for others.
    return undefined;
  }
}

function fromObject(object: Record<string, unknown>): Color | undefined {
  const { colorSpace, components = object.channels, hex, alpha = object.a, r, g, b } = object;
  let color: Color | undefined;
  if (Array.isArray(components) && components.length === 3) {
    const space = String(colorSpace).toLowerCase();
    const [first, second, third] = components.map((part) => (part === 'none' ? 0 : part));
    const unit = space === 'hsl' || space === 'hwb' ? '%' : '';
    const channels = `${first} ${second}${unit} ${third}${unit}`;
    const isPlainRgb = space === 'srgb' && components.every((part) => typeof part === 'number');
    if (isPlainRgb) color = { mode: 'rgb', r: first, g: second, b: third };
    else
      color = parseCss(
        OWN_FUNCTION.has(space) ? `${space}(${channels})` : `color(${space} ${channels})`,
      );
  } else if (typeof r === 'number' && typeof g === 'number' && typeof b === 'number') {
    const scale = Math.max(r, g, b) > 1 ? 255 : 1;
    color = { mode: 'rgb', r: r / scale, g: g / scale, b: b / scale };
  }
  color ??= typeof hex === 'string' ? parseCss(hex) : undefined;
  if (!color || alpha === undefined || alpha === null) return color;
  const opacity = readFraction(String(alpha));
  return opacity === undefined || opacity > 1 ? undefined : { ...color, alpha: opacity };
}

function readFraction(text = ''): number | undefined {
  const amount = evaluate(text, NO_UNITS);
  return amount && (amount.unit === '%' ? amount.value / 100 : amount.value);
}

/** Mixes as CSS does, with alpha premultiplied unless told otherwise. */
export function mixColors(
  a: Color,
  b: Color,
  amount: number,
  space: string,
  premultiplied = true,
): Color | undefined {
  const mode = MODE_OF_SPACE[space] ?? space;
  if (!MIXABLE.test(mode)) return undefined;
  const interpolate = premultiplied ? culori.interpolateWithPremultipliedAlpha : culori.interpolate;
  if (premultiplied && a.alpha === 0) return { ...b, alpha: (b.alpha ?? 1) * amount };
  if (premultiplied && b.alpha === 0) return { ...a, alpha: (a.alpha ?? 1) * (1 - amount) };
  return interpolate([a, b], mode as 'rgb')(amount);
}

function fromColorMix([method = '', ...stops]: string[], depth: number): Color | undefined {
  const [a, b] = stops.map((stop) => {
    const parts = splitOutsideBrackets(stop, ' ');
    const share = parts.find((part) => /^(calc\(|[\d.]+%$)/.test(part));
    const color = fromText(parts.filter((part) => part !== share).join(' '), depth);
    return { color, share: readFraction(share) };
  });
  if (!a?.color || !b?.color) return undefined;
  const first = a.share ?? 1 - (b.share ?? 0.5);
  const total = first + (b.share ?? 1 - first);
  const mixed = mixColors(a.color, b.color, 1 - first / total, method.replace(/^in +/, ''));
  return mixed && { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(total, 1) };
}

function fromText(text: string, depth: number): Color | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const [, name, inside] = /^([a-z-]+) ?\((.*)\)$/s.exec(text) ?? [];
  // culori would take a word such as "face", or the weight "700", for hex without its hash.
  if (inside === undefined) return /^[\da-f]+$/.test(text) ? undefined : parseCss(text);
  const parts = splitOutsideBrackets(inside, name === '--alpha' ? '/' : ',');
  if (name === 'color-mix') return fromColorMix(parts, depth + 1);
  // Tokens Studio's `rgba({color}, 0.5)` and Tailwind's `--alpha(var(--color) / 50%)`.
  if (parts.length === 2 && /^(rgba?|--alpha)$/.test(name!)) {
    const [color, alpha] = [fromText(parts[0]!, depth + 1), readFraction(parts[1])];
    if (!color || alpha === undefined) return undefined;
    return { ...color, alpha: name === '--alpha' ? alpha * (color.alpha ?? 1) : alpha };
  }
  const channels = splitOutsideBrackets(inside, ' ').map((part) => {
    const amount = part.startsWith('calc(') ? evaluate(part, NO_UNITS) : undefined;
    return amount ? `${amount.value}${amount.unit}` : part;
  });
  const spaced = channels.join(' ').replace(/ ?, ?/g, ' , ');
  return parseCss(`${name}(${channels.join(' ')})`) ?? parseCss(`${name}(${spaced})`);
}

/** Any CSS colour, or a DTCG colour object. */
export function readColor(value: unknown): Color | undefined {
  if (!isReady) registerSpaces();
  if (typeof value === 'string') return fromText(value.trim().toLowerCase(), 0);
  return isColorObject(value) ? fromObject(value) : undefined;
}

const clip = (channel = 0) => Math.max(0, Math.min(1, channel || 0));

/** A colour as text that loses no precision, for a value that is built on it. */
export function preciseText(color: Color): string {
  const { r, g, b, alpha = 1 } = toSpace(color, 'rgb') as Rgb;
  return `color(srgb ${[r, g, b].map((channel) => clip(channel).toFixed(8)).join(' ')} / ${clip(alpha)})`;
}

/** `#rrggbb`, or `rgba()` if translucent. A colour outside sRGB is clipped, as browsers do. */
export function toColor(value: unknown): string {
  if (typeof value === 'string' && /^#[\da-f]{6}$/i.test(value)) return value.toLowerCase();
  const color = readColor(value);
  if (!color || Object.values(color).some((part) => typeof part === 'number' && !isFinite(part))) {
    const isGradient = typeof value === 'string' && value.includes('gradient(');
    return unusable(
      value,
      isGradient ? 'is a gradient, which is no colour to React Native' : 'is not a colour',
    );
  }
  return write(quantize(toSpace(color, 'rgb') as Rgb, clip(color.alpha ?? 1)));
}
