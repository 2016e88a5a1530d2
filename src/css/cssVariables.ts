import { isGroup } from '../core/base/values';
import { escapeCss } from './cssText';
import type { ThemeTable } from './themeTable';

const toName = (text: string) =>
  text
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^\w\u0080-\uffff-]/g, '-');

function unitOf(name: string, value: number) {
  if (/duration|delay/.test(name)) return 'ms';
  const isRatio = /weight|opacit|alpha|z-index|scale|\bratio|flex|state-layer/.test(name);
  return isRatio || (value < 4 && /line-height/.test(name)) ? '' : 'px';
}

/** Declarations that publish every string and number of the themes, following the look. */
export function cssVariables({ entries, choose }: ThemeTable, prefix: string): string {
  const tokens = new Map<string, string[]>();
  entries.forEach((entry, index) => {
    const theme = entry?.theme;
    const collect = (value: unknown, name: string, ancestors: unknown[]) => {
      if (isGroup(value) && !ancestors.includes(value)) {
        for (const key of Object.keys(value)) {
          if (value === theme && key === 'components') continue;
          collect(value[key], `${name}-${toName(key)}`, [...ancestors, value]);
        }
      } else if (typeof value === 'string' || typeof value === 'number') {
        // A token that one look lacks is empty there.
        if (!tokens.has(name)) tokens.set(name, Array<string>(entries.length).fill(' '));
        tokens.get(name)![index] =
          typeof value === 'string' ? escapeCss(value) : value + unitOf(name, value);
      }
    };
    collect(theme, prefix ? `--${toName(prefix).replace(/^-+|-+$/g, '')}` : '-', []);
  });
  return [...tokens].map(([name, values]) => `${name}:${choose(values)}`).join(';');
}
