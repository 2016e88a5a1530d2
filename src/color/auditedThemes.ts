import { fail, quote } from '../core/base/errors';
import { isPlain } from '../core/base/values';
import { entriesOf, type Palette, type ThemeEntry } from '../core/themes/look';
import { merge } from '../core/themes/merge';
import { checkSettings, type SettingOption, type SettingValue } from '../core/themes/settings';

/** A palette, or the options of `createTheming`, whose `palettes` and `settings` are checked too. */
export type Audited = Palette & {
  readonly palettes?: Readonly<Record<string, Palette>>;
  readonly settings?: object;
};

export interface AuditedTheme extends ThemeEntry {
  /** The settings that are not at their default in this theme. */
  readonly settings?: Readonly<Record<string, SettingValue>>;
}

/** Each theme under every combination of the listed settings. Any other setting is at its default. */
function underSettings(themes: readonly AuditedTheme[], option: unknown): AuditedTheme[] {
  const applied = Object.entries(isPlain(option) ? option : {}).filter(
    ([, one]) => isPlain(one) && one.apply,
  );
  return checkSettings(Object.fromEntries(applied) as Record<string, SettingOption>).reduce(
    (all, { name, apply, default: first, values = [first] }) =>
      all.flatMap(({ look, theme, settings }) =>
        values.map((value) => ({
          look,
          theme: merge(theme, apply!(theme, value, look) || {}),
          settings: value === first ? settings : { ...settings, [name]: value },
        })),
      ),
    [...themes],
  );
}

export function themesIn(palette: Audited): AuditedTheme[] {
  const palettes = { default: palette, ...palette?.palettes };
  const entries = Object.entries(palettes).flatMap(([name, each]) => entriesOf(name, Object(each)));
  if (entries.length) return underSettings(entries, palette.settings);
  return fail(
    `auditContrast got ${quote(palette)} with no light or dark theme. Pass a palette, such as { light, dark }.`,
  );
}
