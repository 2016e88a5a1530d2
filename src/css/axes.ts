import { CONTRASTS, SCHEMES, type FullLook } from '../core/themes/look';
import { paletteNames, type Registry } from '../core/themes/registry';

/** One way in which a page can vary with no render. */
export interface Axis {
  /** Its key in a full look, or in the look's settings. */
  readonly name: string;
  readonly isSetting?: boolean;
  /** The stored field that chooses it. With none, it follows from the others. */
  readonly field?: string;
  readonly values: readonly unknown[];
  /** For an axis that can follow the OS: the media query under which it takes its second value. */
  readonly media?: string;
  /** For the axis that media queries alone decide: the least width for each value. */
  readonly widths?: readonly number[];
}

/** The toggles, the page's rules and the boot script all go by this list. */
export const axesOf = ({ entries, settings, breakpoints }: Registry): Axis[] => [
  { name: 'scheme', field: 'mode', values: SCHEMES, media: '(prefers-color-scheme:dark)' },
  { name: 'contrast', field: 'contrast', values: CONTRASTS, media: '(prefers-contrast:more)' },
  { name: 'palette', field: 'palette', values: paletteNames(entries) },
  ...settings.flatMap(({ name, values, isAxis }) =>
    isAxis ? { name, field: name, values: values!, isSetting: true } : [],
  ),
  { name: 'otherPalette', values: paletteNames(entries) },
  {
    name: 'breakpoint',
    values: breakpoints.map(([name]) => name),
    widths: breakpoints.map(([, width]) => width),
  },
];

export const valueOn = ({ name, isSetting }: Axis, look: FullLook): unknown =>
  isSetting ? look.settings?.[name] : look[name as keyof FullLook];
