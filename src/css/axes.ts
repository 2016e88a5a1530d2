import type { Preference } from '../core/preference/preference';
import { CONTRASTS, SCHEMES, type Look } from '../core/themes/look';
import { paletteNames, type ThemeEntries } from '../core/themes/registry';

/** One way in which a page can vary with no render. */
export interface Axis {
  /** Its key in a look. */
  readonly name: keyof Look;
  /** The field of the preference that chooses it. */
  readonly field: keyof Preference;
  readonly values: readonly string[];
  /** For an axis that can follow the OS: the media query under which it takes its second value. */
  readonly media?: string;
}

/** The toggles, the page's rules and the boot script all go by this list. */
export const axesOf = (entries: ThemeEntries): Axis[] => [
  { name: 'scheme', field: 'mode', values: SCHEMES, media: '(prefers-color-scheme:dark)' },
  { name: 'contrast', field: 'contrast', values: CONTRASTS, media: '(prefers-contrast:more)' },
  { name: 'palette', field: 'palette', values: paletteNames(entries) },
];
