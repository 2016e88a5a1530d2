import { lookFor, type Environment, type Preference } from '../core/preference/preference';
import type { StoreOptions } from '../core/store/options';
import type { Themes } from '../core/store/snapshot';
import { printedLook } from '../core/themes/printedLook';
import { paletteNames, type Registry } from '../core/themes/registry';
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

/** Turns the dark look that the boot script has set into the printed one, until the store can. */
function printRules(id: string, registry: Registry, syncsPage: boolean) {
  const axes = axesOf(registry);
  const has = (axis: number, value: string) => `[data-${id}~=${toggle(axis, value)}]`;
  const set = (axis: number, on: unknown) =>
    axes[axis]!.values.map(
      (one) => `--${id}-${toggle(axis, one)}:${one === on ? 'initial' : ' '};`,
    ).join('');
  const dark = `:root:root${has(0, 'dark')}`;
  let rules = `${dark}{${set(0, 'light')}${set(2, null)}${syncsPage ? 'color-scheme:light!important' : ''}}`;
  for (const otherPalette of paletteNames(registry.entries)) {
    const onScreen = {
      scheme: 'dark',
      contrast: 'high',
      palette: otherPalette,
      otherPalette,
    } as const;
    const { scheme, palette, contrast } = printedLook(registry.entries, onScreen);
    if (scheme === 'dark') return '';
    const lowered = contrast === 'high' ? '' : set(1, contrast);
    rules += `${dark}${has(axes.length - 2, otherPalette)}{${lowered}--${id}-${toggle(2, palette)}:initial}`;
  }
  return rules;
}

/** The rules for a page whose bundle has not run. Where no script has set the attribute, they follow the OS. */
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
  const onPaper = rulesFor([], { scheme: 'light', contrast: 'standard', isPrinting: true });
  return `@media not print{${rulesFor(axes, {})}}@media print{${onPaper}${printRules(id, registry, syncsPage)}}`;
}
