// shadcn and Tailwind 3 keep a colour's channels bare, to be wrapped in a function where they are used.
import type { Token } from '../model';

const HSL = /^-?[\d.]+(deg)?,? ?\b[\d.]+%,? ?[\d.]+%( ?[/,] ?[\d.]+%?)?$/;
const RGB = /^\d{1,3}(, ?| )\d{1,3}(, ?| )\d{1,3}( ?\/ ?[\d.]+%?)?$/;
/** A lightness up to 1 or in per cent, and a chroma below 0.5. */
const OKLCH = /^([01]|[01]?\.\d+|[\d.]+%) (0|0?\.[0-4]\d*) [\d.]+(deg)?( ?\/ ?[\d.]+%?)?$/;

/** `1 0 0` is white in Oklch and all but black in RGB. The other values in the sheets tell which. */
export function spaceOfChannels(texts: readonly string[]): 'rgb' | 'oklch' | undefined {
  if (texts.some((text) => (OKLCH.test(text) && !RGB.test(text)) || /^oklch\( ?var\(/.test(text)))
    return 'oklch';
  return texts.some((text) => (RGB.test(text) && !OKLCH.test(text)) || /^rgba?\( ?var\(/.test(text))
    ? 'rgb'
    : undefined;
}

export function wrapBareChannels(value: unknown, { id, css }: Token): unknown {
  if (typeof value !== 'string') return value;
  if (HSL.test(value)) return `hsl(${value})`;
  if (/shadow|padding|margin|radius|inset|spacing/.test(id) && !id.includes('color')) return value;
  if (!OKLCH.test(value)) return RGB.test(value) ? `rgb(${value})` : value;
  // No lightness at all makes black in Oklch, so `0 0 255` can only have been meant as blue.
  const isRgb = RGB.test(value) && (value.startsWith('0') || css?.channels === 'rgb');
  return `${isRgb ? 'rgb' : 'oklch'}(${value})`;
}
