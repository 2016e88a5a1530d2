import { lookFor, type Environment, type Preference } from '../core/preference/preference';
import type { StoreOptions } from '../core/store/options';
import type { Themes } from '../core/store/snapshot';
import type { Registry } from '../core/themes/registry';
import { axesOf } from './axes';
import { cssVariables } from './cssVariables';
import { themeTable } from './themeTable';
import { toggle, togglesOf } from './toggles';

/** The rules that set an instance's toggles from its attribute on `<html>`, and from the window's width. */
export function pageRules(id: string, themes: Themes, options: StoreOptions): string {
  const { cssVariables: publish } = options;
  let offs = '';
  let ons = '';
  axesOf(themes.registry).forEach(({ values, widths }, axis) => {
    const off = (value: unknown) => `--${id}-${toggle(axis, value)}: ;`;
    values.forEach((value, i) => {
      const on = `--${id}-${toggle(axis, value)}:initial`;
      offs += off(value);
      ons += widths
        ? `@media (min-width:${widths[i]}px){:root{${i ? off(values[i - 1]) : ''}${on}}}`
        : `:root[data-${id}~=${toggle(axis, value)}]{${on}}`;
    });
  });
  return `:root{${offs}${publish ? cssVariables(themeTable(id, themes), publish === true ? {} : publish) : ''}}${ons}`;
}

/** The rules that follow the OS on a page where no script has set the attribute. */
export function scriptlessRules(
  id: string,
  registry: Registry,
  preference: Preference,
  syncsPage: boolean,
): string {
  const axes = axesOf(registry);
  function rulesFor([axis, ...others]: typeof axes, os: object): string {
    if (axis) {
      const under = (value: unknown, i: number) =>
        `@media ${i ? '' : 'not all and '}${axis.media}{${rulesFor(others, { ...os, [axis.name]: value })}}`;
      return axis.media ? axis.values.map(under).join('') : rulesFor(others, os);
    }
    const look = lookFor(registry.entries, preference, os as Environment);
    const on = togglesOf(axes, look).map((name) => `--${id}-${name}:initial;`);
    return `:root:not([data-${id}]){${on.join('')}${syncsPage ? `color-scheme:${look.scheme}` : ''}}`;
  }
  return rulesFor(axes, {});
}
