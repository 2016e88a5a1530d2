import fs from 'node:fs';
import path from 'node:path';
import type { Audited } from '../../../color/measurePairs';
import { fail } from '../../../core/base/errors';
import { entriesOf, type Look, type ThemeEntry } from '../../../core/themes/look';
import { isGroup } from '../../../core/base/values';
import { labelOf } from '../../tokens/looks/labels';
import { toOptions } from '../../tokens/output/toOptions';
import { PACKAGE } from '../ownPackage';
import { painterFor, tell } from '../terminal';
import { createLoader, type Exports, type Loader } from './loadModule';

type ForEachLook = (instance: unknown, visit: (look: Look, theme: object) => void) => void;

const isPalette = (value: unknown): value is Audited =>
  isGroup(value) && (isGroup(value.light) || isGroup(value.dark));

function looksOf(instance: unknown, loader: Loader): ThemeEntry[] {
  const entries: ThemeEntry[] = [];
  const forEachLook = loader.loadOwn(`${PACKAGE}/testing`).forEachLook as ForEachLook;
  forEachLook(instance, (look, theme) => void entries.push({ look, theme }));
  return entries;
}

const inPalette = (name: string, palette: Audited): ThemeEntry[] =>
  Object.entries({ [name]: palette, ...palette.palettes }).flatMap(([key, each]) =>
    entriesOf(key, each),
  );

/** An export that is one theme: `darkTheme`, `oceanLight`, or anything with `colors`. */
function asTheme(name: string, theme: unknown): ThemeEntry[] {
  const { scheme, contrast = 'standard', palette } = labelOf(name);
  if (!isGroup(theme) || !(scheme || isGroup(theme.colors) || !palette)) return [];
  // React Navigation's and Paper's themes say which they are.
  const ownScheme = theme.dark === true ? 'dark' : 'light';
  return [
    { theme, look: { scheme: scheme ?? ownScheme, contrast, palette: palette || 'default' } },
  ];
}

function exportedThemes(exports: Exports): ThemeEntry[] {
  const whole = [exports.default, exports].find(isPalette);
  if (whole && whole !== exports) return inPalette('default', whole);
  const entries = Object.entries(exports);
  const found = [
    ...(whole ? inPalette('default', whole) : []),
    ...entries.flatMap(([name, value]) =>
      isPalette(value) && name !== 'highContrast' ? inPalette(name, value) : [],
    ),
    ...entries.flatMap(([name, value]) => (isPalette(value) ? [] : asTheme(name, value))),
  ];
  const distinct = found.filter(
    ({ theme }, index) => found.findIndex((other) => other.theme === theme) === index,
  );
  const main = distinct.some(({ look }) => look.palette === 'default')
    ? 'default'
    : distinct[0]?.look.palette;
  return distinct.map(({ look, theme }) => ({
    theme,
    look: look.palette === main ? { ...look, palette: 'default' } : look,
  }));
}

function run(file: string, loader: Loader): Exports {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    fail(`${file} does not exist. Check the path.`);
  try {
    return Object(loader.load(file));
  } catch (error) {
    const { message = String(error), stack = '' } = Object(error) as Partial<Error>;
    if (message.startsWith('Livery: ')) throw error;
    const [, thrower, line] = /^ +at (?:.*\()?(.+):(\d+):\d+\)?$/m.exec(stack) ?? [];
    return fail(
      `${file} threw while loading${thrower ? `, at ${path.relative('', thrower)}:${line}` : ''}: ${message}`,
    );
  } finally {
    for (const [name, reason] of loader.unavailable) {
      tell(
        painterFor(process.stderr)(
          'yellow',
          `${name} did not load (${reason}). Any colour from it is unchecked.`,
        ),
      );
    }
  }
}

/** Runs a theme module, and finds its themes in whichever shape it has them. */
export function themesOfModule(file: string): Audited {
  const loader = createLoader();
  const exports = run(file, loader);
  const exported = Object.values(exports);
  const own = loader.instances.find(
    ({ file: maker, instance }) => exported.includes(instance) || maker === fs.realpathSync(file),
  );
  const inExports = own ? [] : exportedThemes(exports);
  const { instance } = own ?? loader.instances[0] ?? {};
  const entries = instance && !inExports.length ? looksOf(instance, loader) : inExports;
  if (entries.length) return toOptions(entries);
  return fail(
    `found no theme in ${file}, which exports ${Object.keys(exports).join(', ') || 'nothing'}. ` +
      'Export { light, dark }, or light and dark by name, or call createTheming there.',
  );
}
