import { checkPalette, checkTheme } from './checkPalette';
import type { Look, Palette, Variant } from './look';
import { merge, patchVariant, type AnyPatch } from './merge';

const HISTORY = 24;

export type Variants = readonly Variant[];

/** The palettes and run-time patches of an instance. A call that throws changes nothing. */
export interface Registry {
  /** Every theme, patched. A new array after each change. */
  variants(): Variants;
  /** The first few values of `variants`, so that hydration can go back to the one the server had. */
  readonly history: readonly Variants[];
  register(name: string, palette: Palette): void;
  update(patch: AnyPatch): void;
  reset(): void;
}

export const paletteNames = (variants: Variants): string[] => [
  ...new Set(variants.map(({ look }) => look.palette)),
];

/** The theme that comes closest to `wanted`. The scheme counts for more than the contrast. */
export function nearest(variants: Variants, wanted: Look): Variant {
  let best = variants[0]!;
  let bestScore = -1;
  for (const variant of variants) {
    const { scheme, palette, contrast } = variant.look;
    if (palette !== wanted.palette || (contrast === 'high' && wanted.contrast !== 'high')) continue;
    const score = (scheme === wanted.scheme ? 2 : 0) + (contrast === wanted.contrast ? 1 : 0);
    if (score > bestScore) [best, bestScore] = [variant, score];
  }
  return best;
}

export function createRegistry(): Registry {
  const originals = new Map<string, Variant[]>();
  // Kept for the palettes that are registered later.
  let patches: AnyPatch[] = [];
  let variants: Variants = [];
  const history: Variants[] = [];

  const applyChecked = (variant: Variant, patch: AnyPatch) => {
    const patched = patchVariant(variant, patch);
    if (patched !== variant) checkTheme(patched, variant);
    return patched;
  };
  const set = (next: Variants) => {
    if (next.length !== variants.length || next.some((one, i) => one !== variants[i])) {
      variants = next;
      if (history.length < HISTORY) history.push(next);
    }
  };

  return {
    variants: () => variants,
    history,
    register(name, palette) {
      const added = checkPalette(name, palette, originals.get('default')?.[0]);
      const patched = added.map((variant) => patches.reduce(applyChecked, variant));
      originals.set(name, added);
      set(
        [...originals.keys()].flatMap((key) =>
          key === name ? patched : variants.filter(({ look }) => look.palette === key),
        ),
      );
    },
    update(patch) {
      set(variants.map((variant) => applyChecked(variant, patch)));
      // Object patches in a row fold into one, so a slider that sends thousands costs no memory.
      const folds = typeof patch === 'object' && typeof patches.at(-1) === 'object';
      patches.push(folds ? merge(patches.pop()!, patch) : patch);
    },
    reset() {
      patches = [];
      set([...originals.values()].flat());
    },
  };
}
