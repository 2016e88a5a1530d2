import { read, write } from '../color/rgba';
import { assertOneOf, fail, quote } from '../core/base/errors';
import { isPlain, type Tokens } from '../core/base/values';

export type MaterialVariant =
  | 'tonalSpot'
  | 'neutral'
  | 'vibrant'
  | 'expressive'
  | 'fidelity'
  | 'content'
  | 'monochrome'
  | 'rainbow'
  | 'fruitSalad';

/** `harmonize` turns the colour's hue a little towards the seed's. */
export type CustomColor = string | { readonly color: string; readonly harmonize?: boolean };

export interface MaterialOptions<Custom extends string = never> {
  /** How the seed becomes a scheme. Default: `'tonalSpot'`. */
  readonly variant?: MaterialVariant;
  /** The contrast of `light` and `dark`. The `highContrast` themes are always `'high'`. */
  readonly contrastLevel?: 'standard' | 'medium' | 'high';
  /** The family of all 15 type styles. Default: the system's. */
  readonly fontFamily?: string;
  /** Scales the shapes: 0 is square, and 1, the default, is Material's. */
  readonly roundness?: number;
  /** `'neutral'` gives untinted surfaces. Default: `'spec'`. */
  readonly surfaceTone?: 'spec' | 'neutral';
  /** Replaces the chroma that the variant chose: 0 is grey, and about 120 the most sRGB has. */
  readonly seedAdjustments?: {
    readonly primary?: { readonly chroma?: number };
    readonly secondary?: { readonly chroma?: number };
  };
  /** More colours by name. Each gives four roles. */
  readonly customColors?: { readonly [Name in Custom]: CustomColor };
}

/** A seed and its options, checked and with defaults filled in. Equal recipes have equal JSON. */
export interface Recipe {
  seed: string;
  variant: MaterialVariant;
  contrast: number;
  fontFamily: string | undefined;
  roundness: number;
  hasNeutralSurfaces: boolean;
  primaryChroma: number | undefined;
  secondaryChroma: number | undefined;
  customColors: { name: string; color: string; harmonize: boolean }[];
}

export const VARIANTS: readonly MaterialVariant[] = [
  'tonalSpot',
  'neutral',
  'vibrant',
  'expressive',
  'fidelity',
  'content',
  'monochrome',
  'rainbow',
  'fruitSalad',
];
const CONTRAST_LEVELS = { standard: 0, medium: 0.5, high: 1 };
const OPTIONS = [
  'variant',
  'contrastLevel',
  'fontFamily',
  'roundness',
  'surfaceTone',
  'seedAdjustments',
  'customColors',
];

function fieldsOf(what: string, value: unknown = {}, keys?: string[]): Tokens {
  if (!isPlain(value)) return fail(`${what} is ${quote(value)}. Use an object.`);
  if (keys) for (const key of Object.keys(value)) assertOneOf(`key of ${what}`, key, keys);
  return value;
}

function amount(what: string, value: unknown): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return value;
  return fail(`${what} is ${quote(value)}. Use a number, 0 or more.`);
}

const opaque = (color: unknown, where: string) => write({ ...read(color, where), alpha: 1 });

function customColor([name, value]: [string, unknown]): Recipe['customColors'][number] {
  const where = `customColors.${name}`;
  if (!/^[a-z]/i.test(name)) fail(`a custom colour is named ${quote(name)}. Start with a letter.`);
  const fields = isPlain(value) ? fieldsOf(where, value, ['color', 'harmonize']) : { color: value };
  const { color, harmonize = false } = fields;
  assertOneOf(`${where}.harmonize`, harmonize, [true, false]);
  return { name, color: opaque(color, where), harmonize: harmonize === true };
}

export function toRecipe(seed: string, options: MaterialOptions<string> = {}): Recipe {
  fieldsOf("createMaterialTheme's options", options, OPTIONS);
  const { variant = 'tonalSpot', contrastLevel = 'standard', surfaceTone = 'spec' } = options;
  assertOneOf('variant', variant, VARIANTS);
  assertOneOf('contrastLevel', contrastLevel, Object.keys(CONTRAST_LEVELS));
  assertOneOf('surfaceTone', surfaceTone, ['spec', 'neutral']);
  const { fontFamily } = options;
  if (fontFamily !== undefined && !(typeof fontFamily === 'string' && fontFamily.trim())) {
    fail(`fontFamily is ${quote(fontFamily)}. Use a font's name, or leave it out.`);
  }
  const adjusted = fieldsOf('seedAdjustments', options.seedAdjustments, ['primary', 'secondary']);
  const chromaOf = (role: string) => {
    const where = `seedAdjustments.${role}`;
    return amount(`${where}.chroma`, fieldsOf(where, adjusted[role], ['chroma']).chroma);
  };
  return {
    seed: opaque(seed, 'the seed'),
    variant,
    contrast: CONTRAST_LEVELS[contrastLevel],
    fontFamily,
    roundness: amount('roundness', options.roundness) ?? 1,
    hasNeutralSurfaces: surfaceTone === 'neutral',
    primaryChroma: chromaOf('primary'),
    secondaryChroma: chromaOf('secondary'),
    customColors: Object.entries(fieldsOf('customColors', options.customColors)).map(customColor),
  };
}
