import { hasOwn } from '../../core/base/values';
import type { Mode, Preference } from '../../core/preference/preference';

type Labels = Record<string, string | undefined>;

/** Any label that is left out stays in English. A palette's or a setting's is its name, capitalised. */
export interface ThemePickerLabels {
  mode?: string;
  palette?: string;
  lightPalette?: string;
  darkPalette?: string;
  contrast?: string;
  modes?: { [Key in Mode]?: string };
  palettes?: Record<string, string | undefined>;
  contrasts?: { [Key in Preference['contrast']]?: string };
  /** The title of each setting, by name. */
  settings?: Labels;
  /** For each setting by name, the label of each value. */
  settingValues?: Record<string, Labels | undefined>;
}

export const TITLES = {
  mode: 'Appearance',
  palette: 'Palette',
  lightPalette: 'Light palette',
  darkPalette: 'Dark palette',
  contrast: 'Contrast',
} as const;

function inWords(name: string) {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The app's label for a name or a value, or else the thing itself in words. */
export function labelOf(labels: Labels | undefined, value: unknown): string {
  const key = String(value);
  return (
    (labels && hasOwn(labels, key) && labels[key]) ||
    (typeof value === 'string' ? inWords(key) : key)
  );
}
