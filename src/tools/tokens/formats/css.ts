import { namesThePage } from '../../../color/names/findRoles';
import { SCHEMES, type Scheme } from '../../../core/themes/look';
import { obtain, unique } from '../../collections';
import type { Axis, Choice } from '../model';
import { cascade } from './cssCascade';
import { isContrastLevel, type Condition } from './cssConditions';
import { readDeclarations } from './cssDeclarations';
import type { Declared } from './cssDeclared';
import { withoutPackageDefaults } from './cssImports';
import { remOf } from './cssRem';
import type { Format } from './format';

const applies = ({ scheme, contrast, palette }: Condition, to: Condition) =>
  (!scheme || scheme === to.scheme) &&
  (!contrast || contrast === to.contrast) &&
  (!palette || palette === to.palette);

/** The schemes in which a named theme, or the page itself, can be seen. */
function schemesOf(
  palette: string | undefined,
  declared: readonly Declared[],
): (Scheme | undefined)[] {
  const of = (name?: string) => declared.filter(({ condition }) => condition.palette === name);
  const own = of(palette);
  const named = SCHEMES.filter((scheme) =>
    own.some(({ condition }) => condition.scheme === scheme),
  );
  const hasGeneral = own.some(({ condition }) => !condition.scheme);
  if (named.length) return hasGeneral ? [...SCHEMES] : named;
  if (!palette) return [undefined];
  // A theme that paints its own background is whole. One that sets only accents suits any scheme.
  const isWhole = own.some(({ token }) => namesThePage(token));
  return isWhole ? [undefined] : schemesOf(undefined, declared);
}

/** Each combination of scheme, contrast and named theme that the sheet styles, by its name. */
function findModes(declared: readonly Declared[]): Map<string, Condition> {
  const modes = new Map<string, Condition>();
  const high = declared.filter(({ condition }) => condition.contrast);
  for (const palette of unique(declared.map(({ condition }) => condition.palette)).sort(
    (a, b) => +!!a - +!!b,
  )) {
    for (const scheme of schemesOf(palette, declared)) {
      const name = [palette, scheme].filter(Boolean).join(' ') || 'default';
      const highMode = { palette, scheme, contrast: 'high' };
      modes.set(name, { palette, scheme });
      if (!isContrastLevel(palette) && high.some(({ condition }) => applies(condition, highMode)))
        modes.set(`${name} high contrast`, highMode);
    }
  }
  return modes;
}

/** CSS custom properties. */
export const readCss: Format = (documents, context) => {
  const sheets = documents.filter(({ json }) => !json);
  if (!sheets.length) return undefined;
  const found = readDeclarations(sheets, context);
  const declared = cascade(
    withoutPackageDefaults(found.declared),
    found.isTailwind3,
    context.report.warnings,
  );
  const inTheme = declared.filter(({ token }) => token.path.length);
  const modes = findModes(inTheme);
  const schemes = new Map<string, Scheme>();
  for (const [name, mode] of modes) {
    const own = found.schemes.filter(
      ({ condition }) => condition.palette === mode.palette && applies(condition, mode),
    );
    if (own.length) schemes.set(name, own.at(-1)!.scheme);
  }
  const themeAxis: Axis = {
    name: 'theme',
    modes: modes.size ? [...modes.keys()] : ['default'],
    schemes,
  };

  const values = new Map<string, Set<string>>();
  for (const { condition } of inTheme) {
    for (const [name, value] of Object.entries(condition.attributes ?? {})) {
      obtain(values, name, () => new Set(['default'])).add(value);
    }
  }
  const others = [...values].map(([name, set]): Axis => ({ name, modes: [...set] }));

  function sets(choice: Choice) {
    const mode = modes.get(choice.get(themeAxis)!) ?? {};
    const holds = ({ attributes = {} }: Condition) =>
      others.every(
        (axis) =>
          !Object.hasOwn(attributes, axis.name) || attributes[axis.name] === choice.get(axis),
      );
    const active = declared.filter(({ condition }) => applies(condition, mode) && holds(condition));
    return [{ tokens: [...new Map(active.map(({ token }) => [token.id, token])).values()] }];
  }
  const rem = context.options.rem ?? remOf(found.rootFontSizes, context.report);
  return { source: { format: 'CSS', axes: [themeAxis, ...others], sets, rem }, used: sheets };
};
