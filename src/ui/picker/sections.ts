import type { Mode, Preference } from '../../core/preference/preference';
import { paletteNames, type ThemeEntries } from '../../core/themes/registry';
import { hasOwn } from '../../core/base/values';

/** Any label that is left out stays in English. A palette's is its name, capitalised. */
export interface ThemePickerLabels {
  mode?: string;
  palette?: string;
  contrast?: string;
  modes?: { [Key in Mode]?: string };
  palettes?: Record<string, string | undefined>;
  contrasts?: { [Key in Preference['contrast']]?: string };
}

export interface Section {
  field: keyof Preference;
  title: string;
  options: { value: string; label: string }[];
}

const TITLES = { mode: 'Appearance', palette: 'Palette', contrast: 'Contrast' };

function inWords(name: string) {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The choices that make a difference with these themes. */
export function sectionsFor(
  entries: ThemeEntries,
  modes: readonly Mode[],
  labels: ThemePickerLabels = {},
): Section[] {
  const looks = entries.map(({ look }) => look);
  const hasBothSchemes = looks.some((a) =>
    looks.some((b) => a.palette === b.palette && a.scheme !== b.scheme),
  );
  const hasHighContrast = looks.some(({ contrast }) => contrast === 'high');
  const values: Record<keyof Preference, readonly string[]> = {
    mode: hasBothSchemes ? modes : [],
    palette: paletteNames(entries),
    contrast: hasHighContrast ? ['system', 'standard', 'high'] : [],
  };
  return (['mode', 'palette', 'contrast'] as const)
    .filter((field) => values[field].length > 1)
    .map((field) => {
      const names: Record<string, string | undefined> = labels[`${field}s`] ?? {};
      const labelOf = (value: string) =>
        (hasOwn(names, value) && names[value]) ||
        (field === 'mode' && value === 'sun' ? 'Follow the sun' : inWords(value));
      return {
        field,
        title: labels[field] ?? TITLES[field],
        options: values[field].map((value) => ({ value, label: labelOf(value) })),
      };
    });
}
