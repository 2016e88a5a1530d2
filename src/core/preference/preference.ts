import { assertOneOf, fail, quote } from '../base/errors';
import { hasOwn, isPlain, type Tokens } from '../base/values';
import {
  CONTRASTS,
  opposite,
  SCHEMES,
  type Contrast,
  type FullLook,
  type Scheme,
} from '../themes/look';
import { printedLook } from '../themes/printedLook';
import { nearest, paletteNames, type Registry, type ThemeEntries } from '../themes/registry';
import { assertValueOf, isValueOf, type SettingValue } from '../themes/settings';

export type Mode = 'system' | 'light' | 'dark' | 'sun';

export type AnySettings = Readonly<Record<string, SettingValue>>;

/** What the person chose. */
export interface Preference<Name extends string = string> {
  readonly mode: Mode;
  readonly palette: Name;
  readonly contrast: 'system' | Contrast;
  /** Outranks `palette` in the light scheme. Absent until it is chosen. */
  readonly lightPalette?: Name;
  /** Outranks `palette` in the dark scheme. Absent until it is chosen. */
  readonly darkPalette?: Name;
  /** Present in an instance that has settings. */
  readonly settings?: AnySettings;
}

/** The preference of an instance, with its settings typed. */
export type PreferenceWith<Name extends string, Settings> = keyof Settings extends never
  ? Preference<Name>
  : Omit<Preference<Name>, 'settings'> & { readonly settings: Readonly<Settings> };

/** Any part of a preference. `null` clears the palette of a scheme, and choosing `palette` clears both. */
export interface PreferenceChange<Name extends string = string, Settings = AnySettings> {
  readonly mode?: Mode;
  readonly palette?: Name;
  readonly contrast?: 'system' | Contrast;
  readonly lightPalette?: Name | null;
  readonly darkPalette?: Name | null;
  readonly settings?: Partial<Settings>;
}

/** A preference from outside the app's code. A field that cannot be used falls back. */
export type OutsidePreference<Name extends string, Settings> = Partial<
  Omit<Preference<Name | (string & {})>, 'settings'>
> & {
  readonly settings?: AnySettings | (unknown extends Settings ? never : Partial<Settings>);
};

/** What `migrate` makes of an old value. As in a change, `null` clears the palette of a scheme. */
export type MigratedPreference<Name extends string, Settings> = Omit<
  OutsidePreference<Name, Settings>,
  'lightPalette' | 'darkPalette'
> &
  Pick<PreferenceChange<Name | (string & {})>, 'lightPalette' | 'darkPalette'>;

/** What decides which values a preference can hold. */
export interface Choices {
  readonly registry: Registry;
  readonly modes: readonly Mode[];
}

/** What the outside world says. `sun` is known only while that mode is in use. */
export interface Environment {
  scheme: Scheme;
  contrast: Contrast;
  sun?: Scheme;
  readonly isPrinting?: boolean;
}

export const SCHEME_PALETTES = ['lightPalette', 'darkPalette'] as const;
export const CONTRAST_CHOICES: readonly Preference['contrast'][] = ['system', ...CONTRASTS];

export const modesFor = (hasSun: boolean): Mode[] => [
  'system',
  ...SCHEMES,
  ...(hasSun ? (['sun'] as const) : []),
];

export function defaultPreference({ settings }: Registry): Preference {
  const values = Object.fromEntries(settings.map((one) => [one.name, one.default]));
  return {
    mode: 'system',
    palette: 'default',
    contrast: 'system',
    ...(settings[0] && { settings: values }),
  };
}

export function assertPalette(name: unknown, { entries }: Registry): void {
  assertOneOf('palette', name, paletteNames(entries), ', or add it with registerPalette');
}

/** The fields of an object from code that are not `undefined`. Throws on a key outside `keys`. */
function fieldsOf(what: string, input: unknown, keys: string[], example: string): Tokens {
  if (!isPlain(input))
    fail(`${what}s come in an object, not ${quote(input)}. Pass, say, ${example}.`);
  const fields = Object.entries(input).filter(([, value]) => value !== undefined);
  for (const key of Object.keys(input)) assertOneOf(what, key, keys);
  return Object.fromEntries(fields);
}

/** The fields that a change from code sets. Throws on any value that the instance does not have. */
export function checkChange(input: unknown, { registry, modes }: Choices): PreferenceChange {
  const keys = [
    'mode',
    'palette',
    'contrast',
    ...SCHEME_PALETTES,
    ...(registry.settings[0] ? ['settings'] : []),
  ];
  const change = fieldsOf('preference field', input, keys, '{ mode: "dark" }');
  for (const [field, value] of Object.entries(change)) {
    if (field === 'mode') {
      assertOneOf(
        field,
        value,
        modes,
        value === 'sun' ? ', or pass sun: followSun() to createTheming' : '',
      );
    } else if (field === 'contrast') {
      assertOneOf(field, value, CONTRAST_CHOICES);
    } else if (field === 'settings') {
      const names = registry.settings.map(({ name }) => name);
      const values = (change.settings = fieldsOf('setting', value, names, `{ ${names[0]}: … }`));
      for (const one of registry.settings)
        if (hasOwn(values, one.name)) assertValueOf(one, values[one.name]);
    } else if (value !== null || field === 'palette') {
      assertPalette(value, registry);
    }
  }
  return change;
}

/** The one of `valid` that `value` means, in any letter case. */
export const match = <Value extends string>(
  value: unknown,
  valid: readonly Value[],
): Value | undefined =>
  typeof value !== 'string'
    ? undefined
    : valid.includes(value as Value)
      ? (value as Value)
      : valid.find((one) => one.toLowerCase() === value.toLowerCase());

/** Lays data from outside over a preference, leaving out each field that cannot be used. */
export function overlay(
  base: Preference,
  layer: object | undefined,
  { registry, modes }: Choices,
): Preference {
  if (!layer) return base;
  const data = layer as Tokens;
  const palettes = paletteNames(registry.entries);
  const palette = match(data.palette, palettes);
  const next: { -readonly [Field in keyof Preference]: Preference[Field] } = {
    mode: match(data.mode, modes) ?? base.mode,
    palette: palette ?? base.palette,
    contrast: match(data.contrast, CONTRAST_CHOICES) ?? base.contrast,
  };
  for (const field of SCHEME_PALETTES) {
    const isCleared = palette || data[field] === null;
    const name = match(data[field], palettes) ?? (!isCleared && base[field]);
    if (name) next[field] = name;
  }
  if (base.settings) {
    const settings = (next.settings = { ...base.settings });
    for (const setting of registry.settings) {
      const value: unknown = Object(data.settings)[setting.name];
      if (isValueOf(setting, value)) settings[setting.name] = value;
    }
  }
  return next;
}

/** What a preference paints: the look that it asks for, or the nearest that its palette has. */
export function lookFor(
  entries: ThemeEntries,
  preference: Preference,
  outside: Environment,
): FullLook {
  const { mode, contrast, settings } = preference;
  const paletteIn = (scheme: Scheme) => preference[`${scheme}Palette`] ?? preference.palette;
  const scheme =
    mode === 'light' || mode === 'dark' ? mode : (mode === 'sun' && outside.sun) || outside.scheme;
  const { look } = nearest(entries, {
    scheme,
    palette: paletteIn(scheme),
    contrast: contrast === 'system' ? outside.contrast : contrast,
  });
  const onScreen = { ...look, otherPalette: paletteIn(opposite(look.scheme)), settings };
  return outside.isPrinting ? printedLook(entries, onScreen) : onScreen;
}
