import { isEqual, isPlain, mapValues, type Tokens } from '../../core/base/values';
import { escapeStrings } from '../../css/cssText';
import type { Sheet } from '../cache/sheet';
import { allSame, type Chooser } from '../../css/toggles';

/** One property as CSS: `''` if it has no effect, `undefined` if `var()` cannot carry it. */
export type ToCss = (property: string, style: Tokens) => string | undefined;

export interface CssStyle {
  /** The style, with a choice in place of each value that differs between looks. */
  css: Tokens;
  /** The properties whose real value is not the one in `css`, or not always. */
  themed: string[];
}

export interface CombinedSheet {
  /** An entry that is no style, such as a lone colour, has no `themed`. */
  styles: Record<string, CssStyle | { css: Tokens; themed?: undefined }>;
  /** False if some value could only be said as a literal, which a switch must then replace. */
  isComplete: boolean;
}

const keysOf = (object: unknown) => isPlain(object) && Object.keys(object).sort().join();

/** Folds the sheets of every look into one. `current` fills in where a choice cannot be made. */
export function combineLooks(
  current: Sheet,
  sheets: readonly (Sheet | undefined)[],
  toCss: ToCss,
  choose: Chooser,
): CombinedSheet {
  let isComplete = allSame(sheets.map(keysOf));
  const styles = mapValues(current, (style, name) => {
    const looks = sheets.map((sheet) => sheet?.[name]);
    const isConstant = looks.every((look) => isEqual(look, style));
    if (!isConstant) isComplete &&= isPlain(style) && allSame(looks.map(keysOf));
    if (!isPlain(style)) return { css: style };

    const themed: string[] = [];
    const differs = (key: string) => looks.some((look) => !isEqual(look?.[key], style[key]));
    const css = mapValues(style, (value, key) => {
      const safe = escapeStrings(value);
      // A shadow's opacity travels inside its colour.
      const varies =
        !isConstant && (differs(key) || (key === 'shadowColor' && differs('shadowOpacity')));
      if (varies || !isEqual(safe, value)) themed.push(key);
      if (!varies) return safe;
      const values = looks.map((look) =>
        look?.[key] == null ? undefined : toCss(key, { ...look, [key]: escapeStrings(look[key]) }),
      );
      if (values.every(Boolean) && !allSame(values)) return choose(values as string[]);
      if (values[0] === undefined || !allSame(values)) isComplete = false;
      return safe;
    });
    return { css, themed };
  });
  return { styles, isComplete };
}
