import { isObject, toArray } from '../../collections';
import { fold } from '../names';
import { withAlpha } from './besideValue';
import { splitOutsideBrackets } from './brackets';
import { readColor, toColor } from './color';
import { convertParts } from './composite';
import { unusable, type Conversion } from './conversion';
import { readQuantity, toPixels } from './numbers';

/** A CSS shorthand, sorted into its lengths, its colour and its keywords. */
function readShorthand(text: string, conversion: Conversion) {
  const parts = splitOutsideBrackets(text, ' ');
  const lengths = parts.filter((part) => readQuantity(part, conversion));
  const color = parts.find((part) => readColor(part));
  const known = new Set([...lengths, color]);
  return { lengths, color, keywords: parts.filter((part) => !known.has(part)) };
}

function shadowFromText(text: string, conversion: Conversion): Record<string, unknown> {
  const { lengths, color, keywords } = readShorthand(text, conversion);
  if (lengths.length < 2 || lengths.length > 4 || keywords.some((word) => word !== 'inset')) {
    unusable(text, 'is not a shadow');
  }
  const [x, y, blur, spread] = lengths;
  return { x, y, blur, spread, color, inset: keywords.length > 0 };
}

function toShadowLayer(layer: unknown, conversion: Conversion): string {
  const shadow = typeof layer === 'string' ? shadowFromText(layer, conversion) : layer;
  if (
    !isObject(shadow) ||
    !['x', 'y', 'offsetX', 'offsetY', 'blur', 'color'].some((key) => key in shadow)
  ) {
    return unusable(layer, 'is not a shadow');
  }
  const offset = isObject(shadow.offset) ? shadow.offset : shadow;
  const lengths = [
    shadow.offsetX ?? offset.x,
    shadow.offsetY ?? offset.y,
    shadow.blur ?? shadow.radius,
    shadow.spread,
  ].map((part) => `${toPixels(part || 0, conversion)}px`);
  const kind = fold(String(shadow.shadowType ?? shadow.type ?? 'drop')).replace('shadow', '');
  if (!/^(drop|outer|outset|box|inner|inset|)$/.test(kind)) unusable(layer, 'is not a shadow');
  const isInset = String(shadow.inset) === 'true' || shadow.inset === 'inset' || /^in/.test(kind);
  if (shadow.color === undefined) conversion.warn('names no colour for its shadow, which is black');
  const color = toColor(withAlpha(shadow.color ?? '#000000', shadow.alpha, conversion));
  return `${isInset ? 'inset ' : ''}${lengths.join(' ')} ${color}`;
}

/** The string that the `boxShadow` style takes. */
export function toBoxShadow(value: unknown, conversion: Conversion): string {
  const layers = toArray(value)
    .flat()
    .flatMap((layer) => (typeof layer === 'string' ? splitOutsideBrackets(layer, ',') : [layer]))
    .filter((layer) => layer !== 'none');
  const shadows = layers.map((layer) => toShadowLayer(layer, conversion));
  return shadows.join(', ') || 'none';
}

export function toBorderStyle(value: unknown, { warn }: Conversion): string {
  if (value === 'solid' || value === 'dashed' || value === 'dotted') return value;
  if (!isObject(value) || !value.dashArray)
    return unusable(value, 'is not solid, dashed or dotted');
  warn('its dash pattern became "dashed": React Native has no others');
  return 'dashed';
}

function borderFromText(value: unknown, conversion: Conversion): Record<string, unknown> {
  const { lengths, color, keywords } = readShorthand(
    typeof value === 'string' ? value : '',
    conversion,
  );
  if (lengths.length !== 1 || keywords.length > 1) unusable(value, 'is not a border');
  return { width: lengths[0], color, style: keywords[0] };
}

export function toBorder(value: unknown, conversion: Conversion): object {
  const { alpha, ...border } = isObject(value) ? value : borderFromText(value, conversion);
  return convertParts(
    border,
    {
      color: (part) => ({ borderColor: toColor(withAlpha(part, alpha, conversion)) }),
      width: (part) => ({ borderWidth: toPixels(part, conversion) }),
      style: (part) => ({ borderStyle: toBorderStyle(part, conversion) }),
    },
    conversion,
  );
}
