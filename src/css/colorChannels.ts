// A small parser of its own, because the main entry point carries no colour library.

export type Channels = 'hsl' | 'rgb';

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. */
type Color = [number, number, number, number?];

const NAMED = new Map([
  ['white', '#fff'],
  ['black', '#000'],
  ['transparent', '#0000'],
]);

function parse(text: string): Color | undefined {
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const pairs = text.slice(1).replace(/./g, text.length < 6 ? '$&$&' : '$&');
    const [r, g, b, alpha = 255] = pairs.match(/../g)!.map((pair) => parseInt(pair, 16));
    return [r!, g!, b!, alpha / 255];
  }
  const [, form, list] = /^(rgb|hsl)a?\(([-\d.%,/\s]+)\)$/.exec(text.replace('deg', '')) ?? [];
  const parts = list?.match(/[^,/\s]+/g) ?? [];
  const wholes = form === 'rgb' ? [255, 255, 255, 1] : [360, 100, 100, 1];
  const color = parts.map(
    (part, i) => parseFloat(part) * (part.endsWith('%') ? wholes[i]! / 100 : 1),
  ) as Color;
  if (color.length < 3 || color.length > 4 || color.some(Number.isNaN)) return undefined;
  if (form === 'rgb') return color;

  const [hue, saturation, lightness, alpha] = color;
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness);
  const channel = (offset: number) => {
    const step = (offset + 12 + ((hue / 30) % 12)) % 12;
    return 2.55 * (lightness - reach * Math.max(-1, Math.min(step - 3, 9 - step, 1)));
  };
  return [channel(0), channel(8), channel(4), alpha];
}

const round = (value: number, decimals: number) => +value.toFixed(decimals);

/** One decimal is enough to give back the same red, green and blue. */
function toHsl([r, g, b]: Color) {
  const max = Math.max(r, g, b);
  const range = max - Math.min(r, g, b);
  const sum = 2 * max - range;
  const sixths =
    max === r ? (g - b) / range + 6 : max === g ? (b - r) / range + 2 : (r - g) / range + 4;
  const hue = range && (sixths % 6) * 60;
  const saturation = range && (100 * range) / Math.min(sum, 510 - sum);
  return `${round(hue, 1)} ${round(saturation, 1)}% ${round(sum / 5.1, 1)}%`;
}

/** A colour as what stands inside `hsl()` or `rgb()`, such as `0 0% 9%`. Any other text gives nothing. */
export function toChannels(value: string, channels: Channels): string | undefined {
  const text = value.trim().toLowerCase();
  const color = parse(NAMED.get(text) ?? text);
  if (!color) return undefined;
  const [r, g, b, alpha = 1] = color;
  const opaque = channels === 'hsl' ? toHsl(color) : [r, g, b].map(Math.round).join(' ');
  return alpha < 1 ? `${opaque} / ${round(alpha, 3)}` : opaque;
}
