import { CONTRASTS, SCHEMES, type Look } from '../core/themes/look';
import { wantedLook, type Preference } from '../core/preference/preference';
import { nearest, paletteNames, type ThemeEntries } from '../core/themes/registry';
import type { StoreOptions } from '../core/store/options';
import { cssVariables } from './cssVariables';
import { chooserFor, togglesOf } from './toggles';

/** The rules that set an instance's toggles from its attribute on `<html>`. */
export function pageRules(id: string, entries: ThemeEntries, options: StoreOptions): string {
  const toggles = [...SCHEMES, ...CONTRASTS, ...paletteNames(entries).map((_, i) => `p${i}`)];
  const { cssVariables: publish } = options;
  const prefix = (publish as { prefix?: string } | undefined)?.prefix ?? '';
  return (
    `:root{${toggles.map((toggle) => `--${id}-${toggle}: ;`).join('')}` +
    `${publish ? cssVariables(entries, prefix, chooserFor(id, entries)) : ''}}` +
    toggles.map((toggle) => `:root[data-${id}~=${toggle}]{--${id}-${toggle}:initial}`).join('')
  );
}

/** The rules that follow the OS on a page where no script has set the attribute. */
export function scriptlessRules(
  id: string,
  entries: ThemeEntries,
  preference: Preference,
  syncsPage: boolean,
): string {
  const rule = ({ scheme, contrast }: Pick<Look, 'scheme' | 'contrast'>) => {
    const { look } = nearest(entries, wantedLook(preference, { scheme, contrast }));
    const on = togglesOf(look, paletteNames(entries)).map((toggle) => `--${id}-${toggle}:initial;`);
    return (
      `@media ${scheme === 'dark' ? '' : 'not all and '}(prefers-color-scheme:dark){` +
      `@media ${contrast === 'high' ? '' : 'not all and '}(prefers-contrast:more){` +
      `:root:not([data-${id}]){${on.join('')}${syncsPage ? `color-scheme:${look.scheme}` : ''}}}}`
    );
  };
  return SCHEMES.flatMap((scheme) => CONTRASTS.map((contrast) => rule({ scheme, contrast }))).join(
    '',
  );
}
