import { wantedLook, type Environment, type Preference } from '../core/preference/preference';
import type { StoreOptions } from '../core/store/options';
import { nearest, type ThemeEntries } from '../core/themes/registry';
import { axesOf } from './axes';
import { cssVariables } from './cssVariables';
import { chooserFor, toggle, togglesOf, type Chooser } from './toggles';

/** The chooser that takes a value for each of `entries`. */
export function chooserAmong(id: string, entries: ThemeEntries): Chooser {
  const axes = axesOf(entries);
  return chooserFor(
    id,
    entries.map(({ look }) => togglesOf(axes, look)),
  );
}

/** The rules that set an instance's toggles from its attribute on `<html>`. */
export function pageRules(id: string, entries: ThemeEntries, options: StoreOptions): string {
  const toggles = axesOf(entries).flatMap(({ values }, axis) =>
    values.map((_, i) => toggle(axis, i)),
  );
  const { cssVariables: publish } = options;
  const prefix = (publish as { prefix?: string } | undefined)?.prefix ?? '';
  return (
    `:root{${toggles.map((name) => `--${id}-${name}: ;`).join('')}` +
    `${publish ? cssVariables(entries, prefix, chooserAmong(id, entries)) : ''}}` +
    toggles.map((name) => `:root[data-${id}~=${name}]{--${id}-${name}:initial}`).join('')
  );
}

/** The rules that follow the OS on a page where no script has set the attribute. */
export function scriptlessRules(
  id: string,
  entries: ThemeEntries,
  preference: Preference,
  syncsPage: boolean,
): string {
  const axes = axesOf(entries);
  function rulesFor([axis, ...others]: typeof axes, os: object): string {
    if (axis) {
      const under = (value: string, i: number) =>
        `@media ${i ? '' : 'not all and '}${axis.media}{${rulesFor(others, { ...os, [axis.name]: value })}}`;
      return axis.media ? axis.values.map(under).join('') : rulesFor(others, os);
    }
    const { look } = nearest(entries, wantedLook(preference, os as Environment));
    const on = togglesOf(axes, look).map((name) => `--${id}-${name}:initial;`);
    return `:root:not([data-${id}]){${on.join('')}${syncsPage ? `color-scheme:${look.scheme}` : ''}}`;
  }
  return rulesFor(axes, {});
}
