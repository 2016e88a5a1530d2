import type { FullLook } from './look';
import { nearest, paletteNames, type ThemeEntries } from './registry';

/** The look for paper: the light one. A palette that has none gives way to the first that has. */
export function printedLook(entries: ThemeEntries, look: FullLook): FullLook {
  const light =
    look.scheme === 'dark' &&
    [look.otherPalette, ...paletteNames(entries)]
      .map((palette) => nearest(entries, { ...look, scheme: 'light', palette }).look)
      .find(({ scheme }) => scheme === 'light');
  return light ? { ...look, ...light, otherPalette: look.palette } : look;
}
