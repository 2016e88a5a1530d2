import type { CssVariablesOptions } from '../core/store/options';
import type { ThemeTable } from './themeTable';
import { themeVariables } from './themeVariables';

/** Declarations that publish every string and number of the themes, following the look. */
export function cssVariables({ entries, grid }: ThemeTable, options: CssVariablesOptions): string {
  const tokens = new Map<string, string[]>();
  entries.forEach((entry, index) => {
    for (const [name, value] of Object.entries(themeVariables(entry?.theme, options))) {
      // A token that one look lacks is empty there.
      if (!tokens.has(name)) tokens.set(name, Array<string>(entries.length).fill(' '));
      tokens.get(name)![index] = `${value}`;
    }
  });
  return [...tokens].map(([name, values]) => `${name}:${grid.choose(values)}`).join(';');
}
