import { assertOneOf, fail, quote } from '../../core/base/errors';
import { isObject } from './collections';

export interface ImportOptions {
  /** The mode or file that is the light theme: `'Day'`, or `'theme=Day'` to name its axis too. */
  readonly light?: string;
  /** The same for the dark theme. */
  readonly dark?: string;
  /** Holds axes at one mode each: `{ device: 'tablet' }`. */
  readonly pick?: Readonly<Record<string, string>>;
  /** Pixels in one `rem`. Default: 16. */
  readonly rem?: number;
}

export function checkOptions(options: ImportOptions): void {
  if (!isObject(options as unknown)) fail(`the options are ${quote(options)}. Pass an object.`);
  for (const name of Object.keys(options))
    assertOneOf('option', name, ['light', 'dark', 'pick', 'rem']);
  const { light = '', dark = '', pick = {}, rem = 16 } = options;
  if (!Number.isFinite(rem) || rem <= 0)
    fail(`rem is ${quote(rem)}. Use a number above 0, such as 16.`);
  if (!isObject(pick)) fail(`pick is ${quote(pick)}. Use an object, such as { device: 'tablet' }.`);
  for (const mode of [light, dark, ...Object.values(pick)]) {
    if (typeof mode !== 'string') fail(`${quote(mode)} is not the name of a mode. Use a string.`);
  }
}
