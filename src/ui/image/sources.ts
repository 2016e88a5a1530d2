import type { ImageProps as NativeImageProps, ImageSourcePropType } from 'react-native';
import { assertOneOf, fail } from '../../core/base/errors';
import { opposite, SCHEMES, type Look, type Scheme } from '../../core/themes/look';
import { isPlain } from '../../core/base/values';

type SchemeSources = { [Key in Scheme]?: ImageSourcePropType };

/** Sources by look, in the shape of `createTheming`'s options. */
export interface ThemedSource extends SchemeSources {
  palettes?: Record<string, ImageSourcePropType | SchemeSources>;
}

export interface ImageProps extends Omit<NativeImageProps, 'source'> {
  source?: ImageSourcePropType | ThemedSource;
}

/** Where a source stands in a `ThemedSource`. With no palette it serves all the unnamed ones. */
export type Slot = [palette: string | null, scheme: Scheme];

const KEYS = ['light', 'dark', 'palettes'];

export const isThemed = (source: unknown): source is ThemedSource =>
  isPlain(source) && KEYS.some((key) => key in source);

export function listSources(themed: ThemedSource): { slot: Slot; source: ImageSourcePropType }[] {
  for (const key of Object.keys(themed)) assertOneOf('key in an Image source:', key, KEYS);
  const groups = [[null, themed] as const, ...Object.entries(themed.palettes ?? {})];
  const list = groups.flatMap(([palette, group]) => {
    const byScheme = isThemed(group) ? group : { light: group as ImageSourcePropType };
    return SCHEMES.flatMap((scheme) => {
      const source = byScheme[scheme];
      return source == null ? [] : { slot: [palette, scheme] as Slot, source };
    });
  });
  if (!list.length) fail('an Image has no source for any look. Pass, say, { light, dark }.');
  return list;
}

/** Which slot a look shows: its palette's, else a general one; its scheme's, else the other. */
export function slotIndex(slots: readonly Slot[], look: Look): number {
  for (const palette of [look.palette, null, 'default']) {
    for (const scheme of [look.scheme, opposite(look.scheme)]) {
      const index = slots.findIndex((slot) => slot[0] === palette && slot[1] === scheme);
      if (index >= 0) return index;
    }
  }
  return 0;
}
