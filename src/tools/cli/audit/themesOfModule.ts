import fs from 'node:fs';
import path from 'node:path';
import { themesIn, type Audited, type AuditedTheme } from '../../../color/auditedThemes';
import { fail } from '../../../core/base/errors';
import { CONTRASTS, SCHEMES, type Look } from '../../../core/themes/look';
import { isGroup } from '../../../core/base/values';
import { labelOf } from '../../tokens/looks/labels';
import { PACKAGE } from '../ownPackage';
import { painterFor, tell } from '../terminal';
import { createLoader, type Exports, type Loader } from './loadModule';

type Settings = NonNullable<AuditedTheme['settings']>;
type Instance = { getState(): { preference: { settings?: Settings } } };
type ForEachLook = (
  instance: unknown,
  visit: (look: Look, theme: object, settings?: Settings) => void,
  options: { settings: boolean },
) => void;

const isPalette = (value: unknown): value is Audited =>
  isGroup(value) && (isGroup(value.light) || isGroup(value.dark));

function looksOf(instance: unknown, loader: Loader): AuditedTheme[] {
  const themes: AuditedTheme[] = [];
  const forEachLook = loader.loadOwn(`${PACKAGE}/testing`).forEachLook as ForEachLook;
  const defaults = (instance as Instance).getState().preference.settings;
  const visit = (look: Look, theme: object, values: Settings = {}) => {
    const changed = Object.entries(values).filter(([name, value]) => value !== defaults?.[name]);
    themes.push({
      look,
      theme,
      settings: changed.length ? Object.fromEntries(changed) : undefined,
    });
  };
  forEachLook(instance, visit, { settings: true });
  return themes;
}

const inPalette = (name: string, palette: Audited): AuditedTheme[] =>
  themesIn(palette).map((one) =>
    one.look.palette === 'default' ? { ...one, look: { ...one.look, palette: name } } : one,
  );

/** An export that is one theme: `darkTheme`, `oceanLight`, or anything with `colors`. */
function asTheme(name: string, theme: unknown): AuditedTheme[] {
  const { scheme, contrast = 'standard', palette } = labelOf(name);
  if (!isGroup(theme) || !(scheme || isGroup(theme.colors) || !palette)) return [];
  // React Navigation's and Paper's themes say which they are.
  const ownScheme = theme.dark === true ? 'dark' : 'light';
  return [
    { theme, look: { scheme: scheme ?? ownScheme, contrast, palette: palette || 'default' } },
  ];
}

function exportedThemes(exports: Exports): AuditedTheme[] {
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
  return distinct.map(({ look, ...rest }) => ({
    ...rest,
    look: look.palette === main ? { ...look, palette: 'default' } : look,
  }));
}

/** The default palette first, and in each palette light before dark. */
function inOrder(themes: readonly AuditedTheme[]): AuditedTheme[] {
  const palettes = ['default', ...themes.map(({ look }) => look.palette)];
  const placeOf = ({ look }: AuditedTheme) =>
    palettes.indexOf(look.palette) * 4 +
    CONTRASTS.indexOf(look.contrast) * 2 +
    SCHEMES.indexOf(look.scheme);
  return [...themes].sort((a, b) => placeOf(a) - placeOf(b));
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
export function themesOfModule(file: string): AuditedTheme[] {
  const loader = createLoader();
  const exports = run(file, loader);
  const exported = Object.values(exports);
  const own = loader.instances.find(
    ({ file: maker, instance }) => exported.includes(instance) || maker === fs.realpathSync(file),
  );
  const inExports = own ? [] : exportedThemes(exports);
  const { instance } = own ?? loader.instances[0] ?? {};
  const entries = instance && !inExports.length ? looksOf(instance, loader) : inExports;
  if (entries.length) return inOrder(entries);
  return fail(
    `found no theme in ${file}, which exports ${Object.keys(exports).join(', ') || 'nothing'}. ` +
      'Export { light, dark }, or light and dark by name, or call createTheming there.',
  );
}
