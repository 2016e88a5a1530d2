import { assertOneOf, fail, quote } from '../core/base/errors';
import type { Look } from '../core/themes/look';
import { memoByObject } from '../core/base/memo';
import type { ColorRole, StandardTheme } from './standardTheme';
import { isPlain, type Tokens } from '../core/base/values';
import { createColorSheet } from './colorSheet';
import { deriveAccents } from './deriveAccents';
import { deriveSurfaces } from './deriveSurfaces';
import { givenColors, paintable, type GivenColors } from './givenColors';
import { overlayTokens } from './overlayTokens';
import { standardPalette } from './standardPalette';

type StandardOption = (theme: never) => unknown;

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

function derive(theme: object, look: Look, standard?: StandardOption): StandardTheme {
  const patch = checkPatch(standard ? standard(theme as never) : {});
  const sheet = createColorSheet(givenColors(theme as Tokens, patch.colors), look);
  deriveSurfaces(sheet);
  deriveAccents(sheet);
  const tokens = overlayTokens(overlayTokens(standardPalette.light, theme as Tokens), patch.tokens);
  return { ...tokens, colors: sheet.finish() };
}

const NO_OPTION = {};
const resultsFor = /* @__PURE__ */ memoByObject(() =>
  memoByObject(() => new Map<string, StandardTheme>()),
);

/** The standard theme for an app's theme. Equal arguments give the same object. */
export function deriveStandardTheme(
  theme: object,
  look: Look,
  standard?: StandardOption,
): StandardTheme {
  const results = resultsFor(theme)(standard ?? NO_OPTION);
  const key = look.scheme + look.contrast;
  let result = results.get(key);
  if (!result) results.set(key, (result = derive(theme, look, standard)));
  return result;
}
