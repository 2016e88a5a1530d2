import { assertOneOf, fail, quote } from '../base/errors';
import { CONTRASTS, SCHEMES, type Contrast, type Look, type Scheme } from '../themes/look';
import { isPlain, type Tokens } from '../base/values';

export type Mode = 'system' | 'light' | 'dark' | 'sun';

/** What the person chose. The three fields are independent. */
export interface Preference<Name extends string = string> {
  readonly mode: Mode;
  readonly palette: Name;
  readonly contrast: 'system' | Contrast;
}

/** The values that an instance accepts for each field. */
export type Choices = { readonly [Field in keyof Preference]: readonly Preference[Field][] };

/** What the outside world says. `sun` is known only while that mode is in use. */
export interface Environment {
  scheme: Scheme;
  contrast: Contrast;
  sun?: Scheme;
}

export const DEFAULT_PREFERENCE: Preference = {
  mode: 'system',
  palette: 'default',
  contrast: 'system',
};

export const choicesFor = (palettes: readonly string[], hasSun: boolean): Choices => ({
  mode: ['system', ...SCHEMES, ...(hasSun ? (['sun'] as const) : [])],
  palette: palettes,
  contrast: ['system', ...CONTRASTS],
});

export function assertPalette(name: unknown, names: readonly string[]): void {
  assertOneOf('palette', name, names, ', or add it with registerPalette');
}

/** The fields that `change` sets. Throws on any that the instance does not have. */
export function checkChange(change: unknown, choices: Choices): Partial<Preference> {
  if (!isPlain(change)) {
    fail(`a preference is an object, not ${quote(change)}. Pass, say, { mode: "dark" }.`);
  }
  const checked: Tokens = {};
  for (const [field, value] of Object.entries(change)) {
    assertOneOf('preference field', field, Object.keys(choices));
    if (value === undefined) continue;
    const hint = value === 'sun' ? ', or pass sun: followSun() to createTheming' : '';
    if (field === 'palette') assertPalette(value, choices.palette);
    else assertOneOf(field, value, choices[field as keyof Choices], hint);
    checked[field] = value;
  }
  return checked;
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
export function overlay(base: Preference, data: object | undefined, choices: Choices): Preference {
  if (!data) return base;
  const { mode, palette, contrast } = data as Tokens;
  return {
    mode: match(mode, choices.mode) ?? base.mode,
    palette: match(palette, choices.palette) ?? base.palette,
    contrast: match(contrast, choices.contrast) ?? base.contrast,
  };
}

/** The look that a preference asks for, whether or not its palette has it. */
export function wantedLook({ mode, palette, contrast }: Preference, outside: Environment): Look {
  return {
    scheme:
      mode === 'light' || mode === 'dark'
        ? mode
        : (mode === 'sun' && outside.sun) || outside.scheme,
    palette,
    contrast: contrast === 'system' ? outside.contrast : contrast,
  };
}
