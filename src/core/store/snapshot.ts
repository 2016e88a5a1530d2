import type { Look, Variant } from '../themes/look';
import type { Preference } from '../preference/preference';
import type { Variants } from '../themes/registry';
import { isEqual } from '../base/values';

export interface ThemeState<Theme = object, Name extends string = string> extends Look<Name> {
  readonly theme: Theme;
  readonly preference: Preference<Name>;
  /** False until the stored choice has been read, and on a server. */
  readonly isHydrated: boolean;
  readonly isTransitioning: boolean;
}

/** One moment of an instance, as the root or a scope sees it. */
export interface Frame {
  readonly state: ThemeState;
  readonly variant: Variant;
  /** The root's themes at that moment. */
  readonly variants: Variants;
}

type Status = Pick<ThemeState, 'preference' | 'isHydrated' | 'isTransitioning'>;

/** Builds a frame, reusing each part of `previous` that is unchanged. */
export function createFrame(
  variants: Variants,
  variant: Variant,
  { preference, isHydrated, isTransitioning }: Status,
  previous?: Frame,
): Frame {
  const old = previous?.state;
  if (old && isEqual(preference, old.preference)) preference = old.preference;
  let state = { ...variant.look, theme: variant.theme, preference, isHydrated, isTransitioning };
  const keys = Object.keys(state) as (keyof ThemeState)[];
  if (old && keys.every((key) => state[key] === old[key])) {
    if (previous.variants === variants) return previous;
    state = old;
  }
  return { state, variant, variants };
}
