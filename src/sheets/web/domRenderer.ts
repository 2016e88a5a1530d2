import { mapValues } from '../../core/base/values';
import { hasRelative } from './combineLooks';
import type { WebRenderer } from './webSheets';

/** The properties whose numbers React DOM writes with no `px`. */
const UNITLESS =
  /^--|^(Webkit|Moz|ms)?(animationIterationCount|aspectRatio|borderImage(Outset|Slice|Width)|box(Flex|FlexGroup|OrdinalGroup)|columnCount|columns|flex(Grow|Shrink)?|grid(Area|(Row|Column)(End|Span|Start)?)|fontWeight|line(Clamp|Height)|\w*opacity|order|orphans|scale|tabSize|widows|zIndex|zoom|stroke(Dasharray|Dashoffset|Miterlimit|Width))$/i;

/** Styles for the `style` prop of a DOM element. */
export const domRenderer: WebRenderer = {
  toCss(property, style) {
    const value = style[property];
    if (typeof value === 'number') return UNITLESS.test(property) ? `${value}` : `${value}px`;
    return (typeof value === 'string' && value.trim()) || undefined;
  },
  absent: (property, style) => (hasRelative(property, style) ? undefined : 'revert'),
  present: ({ styles }) => ({ sheet: mapValues(styles, ({ css }) => css) }),
};
