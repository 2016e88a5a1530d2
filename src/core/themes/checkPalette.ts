import { assertOneOf, fail, nearestWord, quote } from '../base/errors';
import { hasOwn, isGroup, isPlain, type Tokens } from '../base/values';
import { entriesOf, SCHEMES, type Palette, type ThemeEntry } from './look';
import { assertTheme, merge } from './merge';
import { findCycles } from './nesting';
import { outlineOf } from './outline';

/** Kept in step with `StyleKey`, which makes the same exemption in the types. */
const STYLE_KEY =
  /^(color|opacity|elevation|overflow|position|display|transform|zIndex|aspectRatio|top|left|right|bottom|start|end|gap|(row|column)Gap|width|height|(min|max)(Width|Height)|flex\w*|(align|justify)(Items|Self|Content)|(margin|padding)(Top|Left|Right|Bottom|Start|End|Horizontal|Vertical|Inline|Block)?|(background|tint)Color|(border|outline)\w*(Color|Width|Radius|Style|Curve|Offset)|boxShadow|shadow(Color|Offset|Opacity|Radius)|font(Family|Size|Style|Weight|Variant)|lineHeight|letterSpacing|text(Align|Transform|Decoration|Shadow)\w*|includeFontPadding|writingDirection|verticalAlign)$/;

function describe({ look }: ThemeEntry) {
  const prefix = look.contrast === 'high' ? 'highContrast.' : '';
  return `the ${prefix}${look.scheme} theme of palette ${quote(look.palette)}`;
}

/** Tells `onDifference` of each key at which `theme` is unlike `model`, with the keys valid there. */
function compareKeys(
  model: object,
  theme: object,
  cycles: Set<unknown>,
  onDifference: (problem: string, path: string[], valid: string[]) => void,
) {
  // An object that is shared many times is compared once.
  const compared = new Map<Tokens, Tokens>();
  const compare = (wanted: Tokens, given: Tokens, parents: string[]) => {
    if (wanted === given || compared.get(given) === wanted) return;
    compared.set(given, wanted);
    const keys = [...new Set([...Object.keys(wanted), ...Object.keys(given)])];
    if (parents.length && keys.every((key) => STYLE_KEY.test(key))) return;
    for (const key of keys) {
      const a = hasOwn(wanted, key) ? wanted[key] : undefined;
      const b = hasOwn(given, key) ? given[key] : undefined;
      if (a === b || cycles.has(b) || (!parents.length && key === 'components')) continue;
      const report = (problem: string) =>
        onDifference(problem, [...parents, key], Object.keys(wanted));
      if (isGroup(a) && isGroup(b)) {
        compare(a, b, [...parents, key]);
      } else if (a === undefined ? !hasOwn(wanted, key) : !hasOwn(given, key)) {
        report(a === undefined ? 'has the extra key' : 'lacks');
      } else if (a !== undefined && isGroup(a) !== isGroup(b)) {
        report(isGroup(b) ? 'has a group at' : 'has a single value at');
      }
    }
  };
  compare(model as Tokens, theme as Tokens, []);
}

/** The themes of a palette, which may have come from anywhere. */
export function checkPalette(name: string, palette: Palette): ThemeEntry[] {
  const what = `palette ${quote(name)}`;
  if (typeof name !== 'string' || !name) fail(`${what} needs a name. Pass a non-empty string.`);
  const checkKeys = (part: unknown, valid: readonly string[]) => {
    if (!isPlain(part)) fail(`${what} holds ${quote(part)}. Pass { light, dark }.`);
    for (const key of Object.keys(part)) assertOneOf(`key in ${what}:`, key, valid);
  };
  checkKeys(palette, [...SCHEMES, 'highContrast']);
  checkKeys(palette.highContrast ?? {}, SCHEMES);
  const entries = entriesOf(name, palette);
  if (entries[0]?.look.contrast !== 'standard') {
    fail(`${what} has no theme. Give it "light", "dark" or both.`);
  }
  return entries;
}

/** Throws unless each entry is a theme and, given a `model`, has its keys. It lists every difference. */
export function checkThemes(entries: readonly ThemeEntry[], model?: ThemeEntry): void {
  const differences: string[] = [];
  for (const entry of entries) {
    const name = describe(entry);
    assertTheme(entry.theme, name);
    const outline = outlineOf(entry.theme);
    // An outline is Livery's own, and so has no flaw to look for.
    const cycles = findCycles(outline === entry.theme ? outline : {}, (path) => {
      if (path.at(-1) === '__proto__') fail(`${name} has the key "${path.join('.')}". Remove it.`);
    });
    compareKeys(outlineOf((model ?? entry).theme), outline, cycles, (problem, path) =>
      differences.push(`${name} ${problem} "${path.join('.')}"`),
    );
  }
  if (differences.length) {
    fail(
      `${differences.join('; ')}, unlike ${describe(model!)}. Give every theme the same keys, or pass strictKeys: false.`,
    );
  }
}

/** Patches an entry. Throws on a key that neither it nor any of `others` has. */
export function patchChecked(
  entry: ThemeEntry,
  patch: unknown,
  others: readonly ThemeEntry[],
): ThemeEntry {
  const theme = merge(entry.theme, patch);
  if (theme === entry.theme) return entry;
  compareKeys(entry.theme, theme, findCycles(patch as object), (problem, path, valid) => {
    const isIn = (other: ThemeEntry) =>
      path.reduce<unknown>((group, key) => Object(group)[key], other.theme) !== undefined;
    if (others.some(isIn)) return;
    const closest = [...path.slice(0, -1), nearestWord(path.at(-1)!, valid)].join('.');
    const fix = valid.includes(path.at(-1)!)
      ? "Keep the theme's shape."
      : `Did you mean "${closest}"?`;
    fail(`a patch ${problem} "${path.join('.')}". ${fix}`);
  });
  return { look: entry.look, theme };
}
