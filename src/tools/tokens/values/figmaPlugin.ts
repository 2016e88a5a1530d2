/** The `custom-…` types of the Design Tokens plugin for Figma that no other tool has. */
import { isObject, toArray } from '../../collections';
import { toBorder } from './boxes';
import { convertParts, type Parts } from './composite';
import { unusable, type Conversion } from './conversion';
import { toTransition } from './motion';
import { toPixels } from './numbers';

const fieldsOf = (value: unknown, what: string) =>
  isObject(value) ? value : unusable(value, `is not ${what}`);

/** Its duration is in seconds, and its curve has named points. */
export function fromPluginTransition(value: unknown, conversion: Conversion): object {
  const { duration, easingFunction, easingType, ...rest } = fieldsOf(value, 'a transition');
  const curve = isObject(easingFunction) && 'x1' in easingFunction ? easingFunction : undefined;
  if (easingFunction && !curve) conversion.warn(`its ${easingType ?? 'easing'} became "ease"`);
  return toTransition(
    {
      duration: duration === undefined ? undefined : { value: duration, unit: 's' },
      ...(curve
        ? { timingFunction: [curve.x1, curve.y1, curve.x2, curve.y2] }
        : { easingFunction }),
      ...rest,
    },
    conversion,
  );
}

/** How React Native draws every border. */
const USUAL_STROKE: Record<string, unknown> = { align: 'inside', lineJoin: 'miter', miterLimit: 4 };

export function fromPluginStroke(value: unknown, conversion: Conversion): object {
  const { weight, dashPattern, ...rest } = fieldsOf(value, 'a border');
  const unusual = Object.entries(rest).filter(([name, part]) => USUAL_STROKE[name] !== part);
  const style = toArray(dashPattern).some(Boolean) ? { dashArray: dashPattern } : 'solid';
  return toBorder({ width: weight, style, ...Object.fromEntries(unusual) }, conversion);
}

const lengthsAs =
  (what: string, styles: Record<string, string>) => (value: unknown, conversion: Conversion) => {
    const parts: Parts = {};
    for (const [name, style] of Object.entries(styles)) {
      parts[name] = (part) => ({ [style]: toPixels(part, conversion) });
    }
    return convertParts(fieldsOf(value, what), parts, conversion);
  };

type ToStyle = (value: unknown, conversion: Conversion) => object;

export const fromPluginRadius: ToStyle = lengthsAs('a set of radii', {
  topLeft: 'borderTopLeftRadius',
  topRight: 'borderTopRightRadius',
  bottomRight: 'borderBottomRightRadius',
  bottomLeft: 'borderBottomLeftRadius',
});

/** The plugin takes these from a frame's padding. */
export const fromPluginSpacing: ToStyle = lengthsAs('a set of spacings', {
  top: 'paddingTop',
  right: 'paddingRight',
  bottom: 'paddingBottom',
  left: 'paddingLeft',
});
