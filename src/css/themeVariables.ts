import { assertOneOf, quote, warn } from '../core/base/errors';
import { isGroup } from '../core/base/values';
import type { CssVariablesOptions } from '../core/store/options';
import { toChannels, type Channels } from './colorChannels';
import { escapeCss } from './cssText';

/** Custom properties by name. A number that takes no unit stays a number, as native styles need. */
export type CssVariables = Record<`--${string}`, string | number>;

const toName = (text: string) =>
  text
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^\w\u0080-\uffff-]/g, '-');

/** What a shadcn config calls a token: `-colors-chart1` is `-chart-1`, `-card-default` is `-card`. */
const toShortName = (path: string) =>
  path
    .replace(/^-colou?rs?(?=-)/, '')
    .replace(/(.)-default$/, '$1')
    .replace(/([a-z])(\d+)$/, '$1-$2');

function withUnit(name: string, value: number) {
  if (/duration|delay/.test(name)) return `${value}ms`;
  const isRatio = /weight|opacit|alpha|z-index|scale|\bratio|flex|state-layer/.test(name);
  return isRatio || (value < 4 && /line-height/.test(name)) ? value : `${value}px`;
}

let unreadColors: Set<string> | undefined;

function withChannels(name: string, value: string, channels: Channels) {
  const bare = toChannels(value, channels);
  if (process.env.NODE_ENV !== 'production' && !bare && !unreadColors?.has(value)) {
    const isColorFunction = /^(#|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark)\()/i.test(
      value,
    );
    if (isColorFunction || (/-colou?rs?\b/.test(name) && /^[a-z]+$/i.test(value))) {
      (unreadColors ??= new Set()).add(value);
      warn(
        `${name} is ${quote(value)}, which cannot be split into channels, so ${channels}(var(${name})) paints nothing. Write it as hex, rgb() or hsl().`,
      );
    }
  }
  return bare ?? value;
}

/** Every string and number of a theme, as CSS custom properties. */
export function themeVariables(
  theme: unknown,
  { prefix, channels }: CssVariablesOptions,
): CssVariables {
  if (channels != null) assertOneOf('channels', channels, ['hsl', 'rgb']);
  const start = prefix ? `--${toName(prefix).replace(/^-+|-+$/g, '')}` : '-';
  const variables: Record<string, string | number> = {};
  const collect = (value: unknown, path: string, ancestors: unknown[]) => {
    const name = start + path;
    if (isGroup(value) && !ancestors.includes(value)) {
      for (const key of Object.keys(value)) {
        if (value === theme && key === 'components') continue;
        collect(value[key], `${path}-${toName(key)}`, [...ancestors, value]);
      }
    } else if (typeof value === 'string' || typeof value === 'number') {
      variables[name] =
        typeof value === 'number'
          ? withUnit(name, value)
          : escapeCss(channels ? withChannels(name, value, channels) : value);
      // A short name never takes the place of another token's full name.
      if (channels) variables[start + toShortName(path)] ??= variables[name];
    }
  };
  collect(theme, '', []);
  return variables;
}
