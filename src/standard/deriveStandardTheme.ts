import { assertOneOf, fail, quote, warn } from '../core/base/errors';
import type { Look } from '../core/themes/look';
import { memoByObject } from '../core/base/memo';
import type { ColorRole, StandardTheme } from '../core/themes/standardTheme';
import { isPlain, type Tokens } from '../core/base/values';
import { deriveColors } from './deriveColors';
import { paintable, type GivenColors } from './givenColors';
import { overlayTokens } from './overlayTokens';
import { standardPalette } from './standardPalette';

/** The options of an instance, of which only `standard` is read. */
interface Options {
  readonly standard?: (theme: never) => unknown;
}

/** The app asked for each key of a patch by name, so one that cannot be used is an error. */
function checkPatch(patch: unknown): { tokens: Tokens; colors: GivenColors } {
  if (!isPlain(patch)) {
    fail(`the standard option returned ${quote(patch)}. Return, say, { colors: { primary } }.`);
  }
  const model = standardPalette.light;
  for (const key of Object.keys(patch)) {
    const groups = [...Object.keys(model), 'fontFiles', 'components'];
    assertOneOf('group from the standard option:', key, groups);
  }
  const colors: GivenColors = {};
  for (const [role, value] of Object.entries(patch.colors ?? {})) {
    assertOneOf('role from the standard option:', role, Object.keys(model.colors));
    if (value === undefined) continue;
    colors[role as ColorRole] =
      paintable(value) ??
      fail(`the standard option gave ${quote(value)} for colors.${role}. Give it a colour.`);
  }
  return { tokens: patch, colors };
}

const warnedInstances = /* @__PURE__ */ new WeakSet<Options>();

function warnOfStockColors(notFound: readonly ColorRole[], options: Options) {
  if (!notFound.length || warnedInstances.has(options)) return;
  warnedInstances.add(options);
  const sample = notFound.map((role) => `${role}: theme.…`).join(', ');
  warn(
    `found no ${notFound.join(' and no ')} colour in your theme, so components and bridges fall back to stock colours. ` +
      `Name yours in the \`standard\` option of createTheming: standard: (theme) => ({ colors: { ${sample} } }).`,
  );
}

function derive(theme: Tokens, look: Look, options: Options): StandardTheme {
  // The option was typed for the app's theme, which this is.
  const patch = checkPatch(options.standard ? options.standard(theme as never) : {});
  const { colors, notFound } = deriveColors(theme, patch.colors, look);
  warnOfStockColors(notFound, options);
  const own = overlayTokens(standardPalette.light, theme);
  return { ...(options.standard ? overlayTokens(own, patch.tokens) : own), colors };
}

const resultsFor = /* @__PURE__ */ memoByObject(() =>
  memoByObject(() => new Map<string, StandardTheme>()),
);

/** The standard theme for an app's theme. Equal arguments give the same object. */
export function deriveStandardTheme(theme: object, look: Look, options: Options): StandardTheme {
  const results = resultsFor(theme)(options);
  const key = look.scheme + look.contrast;
  let result = results.get(key);
  if (!result) results.set(key, (result = derive(theme as Tokens, look, options)));
  return result;
}
