import {
  argbFromHex,
  Blend,
  DynamicScheme,
  Hct,
  hexFromArgb,
  TonalPalette,
  Variant,
} from '@material/material-color-utilities';
import type { StandardColors } from '../core/themes/standardTheme';
import { accentRoles } from '../standard/roleNames';
import type { MaterialVariant, Recipe } from './options';
import { materialRoles, type MaterialRole } from './roles';

type Tones = Record<MaterialRole, number>;

/** Only these variants choose tones by the seed. The others' can be worked out once for all seeds. */
const FOLLOW_THE_SEED: MaterialVariant[] = ['fidelity', 'content'];
const sharedTones = new Map<string, Tones>();

/** The least chroma, and the light scheme's tone for text on a container, of `customColor()`. */
const CUSTOM = { chroma: 48, onContainerTone: 10 };

let statusPalettes: Record<string, TonalPalette> | undefined;

const libraryVariant = (variant: MaterialVariant) =>
  Variant[variant.replace(/[A-Z]/g, '_$&').toUpperCase() as keyof typeof Variant];

/** A scheme with some fields changed. Its constructor would build every role's rule again. */
const changed = (scheme: DynamicScheme, fields: Partial<DynamicScheme>): DynamicScheme =>
  Object.assign(Object.create(scheme), fields);

/** The light scheme. In the 2021 spec its tonal palettes serve every scheme and contrast. */
function baseScheme(recipe: Recipe): DynamicScheme {
  const scheme = new DynamicScheme({
    sourceColorHct: Hct.fromInt(argbFromHex(recipe.seed)),
    variant: libraryVariant(recipe.variant),
    specVersion: '2021',
    isDark: false,
    contrastLevel: 0,
  });
  const withChroma = (palette: TonalPalette, chroma: number | undefined) =>
    chroma === undefined ? palette : TonalPalette.fromHueAndChroma(palette.hue, chroma);
  const surfaceChroma = recipe.hasNeutralSurfaces ? 0 : undefined;
  return changed(scheme, {
    primaryPalette: withChroma(scheme.primaryPalette, recipe.primaryChroma),
    secondaryPalette: withChroma(scheme.secondaryPalette, recipe.secondaryChroma),
    neutralPalette: withChroma(scheme.neutralPalette, surfaceChroma),
    neutralVariantPalette: withChroma(scheme.neutralVariantPalette, surfaceChroma),
  });
}

function customPalette(seed: string, { color, harmonize }: Recipe['customColors'][number]) {
  const argb = argbFromHex(color);
  const { hue, chroma } = Hct.fromInt(harmonize ? Blend.harmonize(argb, argbFromHex(seed)) : argb);
  return TonalPalette.fromHueAndChroma(hue, Math.max(CUSTOM.chroma, chroma));
}

/** Returns a function that gives the colours of one of the recipe's schemes. */
export function schemeColors(recipe: Recipe): (isDark: boolean, level: number) => StandardColors {
  const base = baseScheme(recipe);
  const customs = recipe.customColors.map(
    (custom) => [custom.name, customPalette(recipe.seed, custom)] as const,
  );
  const statuses = (statusPalettes ??= {
    success: TonalPalette.fromHueAndChroma(145, 48),
    warning: TonalPalette.fromHueAndChroma(75, 60),
  });

  function tonesOf(isDark: boolean, contrastLevel: number): Tones {
    const key = `${recipe.variant} ${isDark} ${contrastLevel}`;
    let tones = sharedTones.get(key);
    if (tones) return tones;
    const scheme = changed(base, { isDark, contrastLevel });
    const entries = materialRoles().map(([role, rule]) => [role, rule.getTone(scheme)]);
    tones = Object.fromEntries(entries) as Tones;
    if (!FOLLOW_THE_SEED.includes(recipe.variant)) sharedTones.set(key, tones);
    return tones;
  }

  return (isDark, level) => {
    const tones = tonesOf(isDark, level);
    const colors: Record<string, string> = {};
    for (const [role, rule] of materialRoles()) {
      colors[role] = hexFromArgb(rule.palette(base).tone(tones[role]));
    }

    // Further colours take the error roles' tones, so that they follow the contrast level.
    const accentTones = accentRoles('error').map((role) => tones[role]);
    const addAccent = (name: string, palette: TonalPalette) =>
      accentRoles(name).forEach((role, index) => {
        colors[role] = hexFromArgb(palette.tone(accentTones[index]!));
      });
    for (const [name, palette] of Object.entries(statuses)) {
      if (!customs.some(([custom]) => custom === name)) addAccent(name, palette);
    }
    if (!isDark && level === 0) accentTones[3] = CUSTOM.onContainerTone;
    for (const [name, palette] of customs) addAccent(name, palette);
    return colors as StandardColors;
  };
}
