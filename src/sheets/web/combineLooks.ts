import { isEqual, isPlain, mapValues, type Tokens } from '../../core/base/values';
import { escapeStrings } from '../../css/cssText';
import type { Sheet } from '../cache/sheet';
import { allSame } from '../../css/toggles';
import type { WebBuild } from './webBuild';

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

/** Whether a style has a shorthand that may also set this property. */
export function hasRelative(property: string, style: Tokens): boolean {
  const family = /^(padding|margin|border|inset|background)/.exec(property)?.[0];
  return !!family && Object.keys(style).some((key) => key.startsWith(family) && style[key] != null);
}

const keysOf = (object: unknown) => isPlain(object) && Object.keys(object).join();

/** Nearly always they are in the same order too, which saves sorting each list. */
function haveSameKeys(objects: readonly unknown[]) {
  const lists = [...new Set(objects.map(keysOf))];
  return allSame(lists.map((list) => list && list.split(',').sort().join()));
}

/**
 * Folds the sheets of every case into one. `current` fills in where a choice cannot be made.
 * `absent` gives a stand-in for a property that some cases lack, where near is better than nothing.
 */
export function combineLooks(
  current: Sheet,
  { sheets, choose }: WebBuild,
  toCss: ToCss,
  absent?: (property: string, style: Tokens) => string | undefined,
): CombinedSheet {
  let isComplete = haveSameKeys(sheets);
  const styles = mapValues(current, (own, name) => {
    const looks = sheets.map((sheet) => sheet?.[name]);
    const isConstant = looks.every((look) => isEqual(look, own));
    if (!isConstant) isComplete &&= isPlain(own) && haveSameKeys(looks);
    if (!isPlain(own)) return { css: own };

    const themed: string[] = [];
    const style = absent
      ? { ...mapValues(Object.assign({}, ...looks), () => undefined), ...own }
      : own;
    const differs = (key: string) => looks.some((look) => !isEqual(look?.[key], style[key]));
    const css = mapValues(style, (value, key) => {
      const safe = escapeStrings(value);
      // A shadow's opacity travels inside its colour.
      const varies =
        !isConstant && (differs(key) || (key === 'shadowColor' && differs('shadowOpacity')));
      if (varies || !isEqual(safe, value)) themed.push(key);
      if (!varies) return safe;
      // Many cases share a value, and asking the renderer for its CSS is the slow part.
      const known = new Map<unknown, string | undefined>();
      const values = looks.map((look) => {
        const one = look?.[key];
        if (one == null) {
          isComplete = false;
          return absent?.(key, look ?? {});
        }
        if (!known.has(one) || key.startsWith('shadow'))
          known.set(one, toCss(key, { ...look, [key]: escapeStrings(one) }));
        return known.get(one);
      });
      if (values.every(Boolean) && !allSame(values)) return choose!(values as string[]);
      if (values[0] === undefined || !allSame(values)) isComplete = false;
      return safe;
    });
    return { css, themed };
  });
  return { styles, isComplete };
}
