import { over } from '../color/blend';
import { isDark, OUTLINE_RATIO, TEXT_RATIO } from '../color/contrast';
import { BLACK, read, tryRead, WHITE, write, type Rgba } from '../color/rgba';
import type { Look } from '../core/themes/look';
import type { ColorRole, StandardColors } from '../core/themes/standardTheme';
import type { GivenColors } from './givenColors';
import { standardColors } from './standardColors';

/** A set of colours being completed. A role that the app gave is never changed. */
export interface ColorSheet {
  readonly isDark: boolean;
  readonly textRatio: number;
  readonly outlineRatio: number;
  /** The role's colour so far, made opaque. There is none for a missing or a native colour. */
  known(role: ColorRole): Rgba | undefined;
  /** The known colour, or else the standard palette's. */
  get(role: ColorRole): Rgba;
  fill(role: ColorRole, derive: () => Rgba): void;
  /** Fills a role with another's value as it is, native or not. */
  copy(role: ColorRole, from: ColorRole): void;
  finish(): StandardColors;
}

export function createColorSheet(given: GivenColors, look: Look): ColorSheet {
  const colors = { ...given };
  const isHigh = look.contrast === 'high';
  const blank = look.scheme === 'dark' ? BLACK : WHITE;
  const page = over(tryRead(given.background) ?? tryRead(given.surface) ?? blank, blank);
  // An app with one theme may well register a dark one as `light`.
  const scheme = isDark(page) ? 'dark' : 'light';
  const stock = (isHigh ? standardColors.highContrast : standardColors)[scheme];

  const known = (role: ColorRole) => {
    const color = tryRead(colors[role]);
    return color && (colors[role] === given.background ? page : over(color, page));
  };
  return {
    isDark: scheme === 'dark',
    textRatio: isHigh ? TEXT_RATIO.AAA : TEXT_RATIO.AA,
    outlineRatio: isHigh ? TEXT_RATIO.AA : OUTLINE_RATIO,
    known,
    get: (role) => known(role) ?? read(stock[role]),
    fill: (role, derive) => void (colors[role] ??= write(derive())),
    copy: (role, from) => void (colors[role] ??= colors[from]),
    finish: () =>
      Object.fromEntries(
        Object.entries(stock).map(([role, color]) => [role, colors[role as ColorRole] ?? color]),
      ) as StandardColors,
  };
}
