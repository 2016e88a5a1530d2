import { assertOneOf, fail, quote } from '../base/errors';
import { SCHEMES, entriesOf, type Palette, type ThemeEntry } from './look';
import { assertTheme } from './merge';
import { findCycles } from './nesting';
import { hasOwn, isGroup, isPlain, type Tokens } from '../base/values';

/** Kept in step with `StyleKey`, which makes the same exemption in the types. */
const STYLE_KEY =
  /^(color|opacity|elevation|overflow|position|display|transform|zIndex|aspectRatio|top|left|right|bottom|start|end|gap|(row|column)Gap|width|height|(min|max)(Width|Height)|flex\w*|(align|justify)(Items|Self|Content)|(margin|padding)(Top|Left|Right|Bottom|Start|End|Horizontal|Vertical|Inline|Block)?|(background|tint)Color|(border|outline)\w*(Color|Width|Radius|Style|Curve|Offset)|boxShadow|shadow(Color|Offset|Opacity|Radius)|font(Family|Size|Style|Weight|Variant)|lineHeight|letterSpacing|text(Align|Transform|Decoration|Shadow)\w*|includeFontPadding|writingDirection|verticalAlign)$/;

function describe({ look }: ThemeEntry) {
  const prefix = look.contrast === 'high' ? 'highContrast.' : '';
  return `the ${prefix}${look.scheme} theme of palette ${quote(look.palette)}`;
}

/** Throws unless `entry` is a theme with the keys of `model`. */
export function checkTheme(entry: ThemeEntry, model: ThemeEntry): void {
  const name = describe(entry);
  assertTheme(entry.theme, name);
  const cycles = findCycles(entry.theme, (path) => {
    if (path.at(-1) === '__proto__') fail(`${name} has the key "${path.join('.')}". Remove it.`);
  });
  const compared = new Map<Tokens, Tokens>();
  const compare = (wanted: Tokens, given: Tokens, prefix: string) => {
    if (wanted === given || compared.get(given) === wanted) return;
    compared.set(given, wanted);
    const keys = [...new Set([...Object.keys(wanted), ...Object.keys(given)])];
    if (prefix && keys.every((key) => STYLE_KEY.test(key))) return;
    for (const key of keys) {
      const path = prefix + key;
      const [a, b] = [wanted, given].map((group) => (hasOwn(group, key) ? group[key] : undefined));
      const refuse = (problem: string) =>
        fail(
          `${name} ${problem} "${path}", unlike ${describe(model)}. Give every theme the same keys.`,
        );
      if (path === 'components' || cycles.has(b)) continue;
      if (a === undefined ? b !== undefined && !hasOwn(wanted, key) : !hasOwn(given, key)) {
        refuse(a === undefined ? 'has the extra key' : 'lacks');
      } else if (isGroup(a) && isGroup(b)) {
        compare(a, b, `${path}.`);
      } else if (a !== undefined && isGroup(a) !== isGroup(b)) {
        refuse(isGroup(b) ? 'has a group at' : 'has a single value at');
      }
    }
  };
  compare(model.theme as Tokens, entry.theme as Tokens, '');
}

/** The themes of a palette, which may have come from anywhere. The first theme sets the keys. */
export function checkPalette(name: string, palette: Palette, model?: ThemeEntry): ThemeEntry[] {
  const what = `palette ${quote(name)}`;
  if (typeof name !== 'string' || !name) fail(`${what} needs a name. Pass a non-empty string.`);
  const checkKeys = (part: unknown, valid: readonly string[]) => {
    if (!isPlain(part)) fail(`${what} holds ${quote(part)}. Pass { light, dark }.`);
    for (const key of Object.keys(part)) assertOneOf(`key in ${what}:`, key, valid);
  };
  checkKeys(palette, [...SCHEMES, 'highContrast']);
  checkKeys(palette.highContrast ?? {}, SCHEMES);
  const entries = entriesOf(name, palette);
  const first = entries[0];
  if (first?.look.contrast !== 'standard') {
    fail(`${what} has no theme. Give it "light", "dark" or both.`);
  }
  for (const entry of entries) checkTheme(entry, model ?? first);
  return entries;
}
