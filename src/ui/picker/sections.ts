import {
  CONTRAST_CHOICES,
  lookFor,
  type Mode,
  type PreferenceChange,
} from '../../core/preference/preference';
import type { Snapshot } from '../../core/store/snapshot';
import { SCHEMES, type Scheme } from '../../core/themes/look';
import { paletteNames, type ThemeEntries } from '../../core/themes/registry';
import { labelOf, TITLES, type ThemePickerLabels } from './labels';

export interface Choice {
  label: string;
  isChosen: boolean;
  /** What choosing it does. */
  change: PreferenceChange;
  /** The palette whose colours it shows. With a scheme, as a small page. */
  preview?: { palette: string; scheme?: Scheme };
}

export interface Section {
  id: string;
  title: string;
  choices: Choice[];
  /** Shown as a switch. Its choices are off and on. */
  isSwitch?: boolean;
}

export interface Offer {
  modes: readonly Mode[];
  paletteForEachScheme?: boolean;
  labels?: ThemePickerLabels;
}

const palettesWith = (entries: ThemeEntries, scheme: Scheme) =>
  paletteNames(entries).filter((name) =>
    entries.some(
      ({ look }) => look.palette === name && look.scheme === scheme && look.contrast === 'standard',
    ),
  );

function modeChoices({ state, themes }: Snapshot, { modes, labels }: Offer): Choice[] {
  const { entries } = themes.registry;
  const { preference } = state;
  if (SCHEMES.some((scheme) => !palettesWith(entries, scheme).length)) return [];
  const lacks = (mode: Scheme) => lookFor(entries, { ...preference, mode }, state).scheme !== mode;
  const schemesOf = (mode: Mode) => (mode === 'light' || mode === 'dark' ? [mode] : SCHEMES);
  // A palette with one scheme overrules the mode, and the tick goes by what is shown.
  const shown = schemesOf(preference.mode).some(lacks) ? state.scheme : preference.mode;
  return modes.map((mode) => {
    // So that the choice shows, a scheme that the palette lacks gets the first palette that has it.
    const standIns = schemesOf(mode)
      .filter(lacks)
      .map((scheme) => [`${scheme}Palette`, palettesWith(entries, scheme)[0]]);
    return {
      label: labelOf({ sun: 'Follow the sun', ...labels?.modes }, mode),
      isChosen: mode === shown,
      change: { mode, ...Object.fromEntries(standIns) },
    };
  });
}

/** The choices that make a difference, for the root's snapshot. */
export function sectionsFor(snapshot: Snapshot, offer: Offer): Section[] {
  const { state, themes } = snapshot;
  const { entries, settings } = themes.registry;
  const { preference } = state;
  const { labels = {} } = offer;
  const section = (id: keyof typeof TITLES, choices: Choice[]) => ({
    id,
    title: labels[id] ?? TITLES[id],
    choices,
  });

  function paletteSection(scheme?: Scheme) {
    const field = scheme ? (`${scheme}Palette` as const) : 'palette';
    const chosen = scheme ? (preference[field] ?? preference.palette) : state.palette;
    const choices = (scheme ? palettesWith(entries, scheme) : paletteNames(entries)).map(
      (palette) => ({
        label: labelOf(labels.palettes, palette),
        isChosen: palette === chosen,
        change: { [field]: palette },
        preview: { palette, scheme },
      }),
    );
    return section(field, choices);
  }

  const contrasts = entries.some(({ look }) => look.contrast === 'high') ? CONTRAST_CHOICES : [];
  return [
    section('mode', modeChoices(snapshot, offer)),
    ...(offer.paletteForEachScheme ? SCHEMES.map(paletteSection) : [paletteSection()]),
    section(
      'contrast',
      contrasts.map((contrast) => ({
        label: labelOf(labels.contrasts, contrast),
        isChosen: contrast === preference.contrast,
        change: { contrast },
      })),
    ),
    ...settings.map(({ name, values = [], default: initial }) => {
      const isSwitch = typeof initial === 'boolean' && values.length === 2;
      return {
        id: `settings.${name}`,
        title: labelOf(labels.settings, name),
        isSwitch,
        choices: (isSwitch ? [false, true] : values).map((value) => ({
          label: labelOf(labels.settingValues?.[name], value),
          isChosen: value === preference.settings?.[name],
          change: { settings: { [name]: value } },
        })),
      };
    }),
  ].filter(({ choices }) => choices.length > 1);
}
