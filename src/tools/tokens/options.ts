import { assertOneOf, fail, quote } from '../../core/base/errors';
import { SCHEMES, type Scheme } from '../../core/themes/look';
import { isObject } from '../collections';

export interface ImportOptions {
  /** The mode or file that is the light theme: `'Day'`, or `'theme=Day'` to name its axis too. */
  readonly light?: string;
  /** The same for the dark theme. */
  readonly dark?: string;
  /** Holds axes at one mode each: `{ device: 'tablet' }`. */
  readonly pick?: Readonly<Record<string, string>>;
  /** Pixels in one `rem`. Default: the font size of a style sheet's root, or else 16. */
  readonly rem?: number;
  /** Says whether a mode or a palette is light or dark: `{ plum: 'dark' }`. */
  readonly schemes?: Readonly<Record<string, Scheme>>;
  /** Axes to write as `settings`, for the person to choose: `['density']`. */
  readonly settings?: readonly string[];
  /** The unit of a bare number in Style Dictionary's category `size`. Default: `'px'`, with a warning. */
  readonly sizeUnit?: 'px' | 'rem';
  /** Leaves out each token whose alias is broken, where the import would stop. */
  readonly skipBroken?: boolean;
}

const NAMES = ['light', 'dark', 'pick', 'rem', 'schemes', 'settings', 'sizeUnit', 'skipBroken'];

export const SKIP_BROKEN_HINT = 'To import the rest, pass --skip-broken.';

export function checkOptions(options: ImportOptions): void {
  if (!isObject(options as unknown)) fail(`the options are ${quote(options)}. Pass an object.`);
  for (const name of Object.keys(options)) assertOneOf('option', name, NAMES);
  const { light = '', dark = '', pick = {}, rem = 16 } = options;
  if (!Number.isFinite(rem) || rem <= 0)
    fail(`rem is ${quote(rem)}. Use a number above 0, such as 16.`);
  if (!isObject(pick)) fail(`pick is ${quote(pick)}. Use an object, such as { device: 'tablet' }.`);
  const { schemes = {}, sizeUnit = 'px', skipBroken = false } = options;
  const { settings = [] } = options;
  if (!Array.isArray(settings) || settings.some((name) => typeof name !== 'string'))
    fail(`settings is ${quote(settings)}. Use a list of the names of axes, such as ['density'].`);
  assertOneOf('size unit', sizeUnit, ['px', 'rem']);
  assertOneOf('skipBroken', skipBroken, [true, false]);
  if (!isObject(schemes))
    fail(`schemes is ${quote(schemes)}. Use an object, such as { plum: 'dark' }.`);
  for (const scheme of Object.values(schemes)) assertOneOf('scheme', scheme, SCHEMES);
  for (const mode of [light, dark, ...Object.values(pick)]) {
    if (typeof mode !== 'string') fail(`${quote(mode)} is not the name of a mode. Use a string.`);
  }
}
