import { isDark } from '../../../color/contrast';
import { findPage, findText } from '../../../color/names/findRoles';
import type { Token } from '../../../color/names/tokens';
import { tryRead } from '../../../color/rgba';
import { toLch } from '../../../color/shades';
import { opposite, type Scheme } from '../../../core/themes/look';
import type { Entry } from './compute';

export interface Guess {
  readonly scheme: Scheme;
  /** What gave it away. */
  readonly evidence: string;
}

/** A light and a dark look to compare with. */
export type Models = () => Record<Scheme, readonly Entry[]> | undefined;

/** Most colours of a large set are steps of a scale, which need no closer look. */
const MAY_TELL = /back|bk?g|surface|canvas|base|page|paper|te?xt|foreground|fg|content|font|ink/i;
/** How far apart in lightness a colour must be, between light and dark, to tell them apart. */
const TELLING_GAP = 0.3;

function byName(entries: readonly Entry[]): Guess | undefined {
  const ids = new Map<Token | undefined, string>();
  for (const { isColor, token, value } of entries) {
    if (isColor && MAY_TELL.test(token.id)) ids.set({ path: token.path, value }, token.id);
  }
  const tokens = [...ids.keys()] as Token[];
  const guessFrom = (token: Token | undefined, isText: boolean): Guess | undefined => {
    const color = tryRead(token?.value);
    if (!color || color.alpha <= 0.5) return undefined;
    const scheme = isDark(color) ? 'dark' : 'light';
    return {
      scheme: isText ? opposite(scheme) : scheme,
      evidence: `${ids.get(token)} is ${token!.value}`,
    };
  };
  return guessFrom(findPage(tokens), false) ?? guessFrom(findText(tokens), true);
}

function lightnesses(entries: readonly Entry[]): Map<string, number> {
  const colors = entries.filter(({ isColor }) => isColor);
  return new Map(colors.map(({ token, value }) => [token.id, toLch(tryRead(value)!).l]));
}

function byLikeness(entries: readonly Entry[], models: ReturnType<Models>): Guess | undefined {
  if (!models) return undefined;
  const [light, dark] = [lightnesses(models.light), lightnesses(models.dark)];
  let votesForDark = 0;
  for (const [id, own] of lightnesses(entries)) {
    const [inLight, inDark] = [light.get(id) ?? NaN, dark.get(id) ?? NaN];
    if (Math.abs(inLight - inDark) > TELLING_GAP)
      votesForDark += Math.sign(Math.abs(own - inLight) - Math.abs(own - inDark));
  }
  const scheme = votesForDark > 0 ? 'dark' : 'light';
  return votesForDark
    ? { scheme, evidence: `its colours are nearer the ${scheme} theme's` }
    : undefined;
}

/** The scheme of a look whose name does not say: by its page, its text, or the look that it resembles. */
export const guessScheme = (entries: readonly Entry[], models?: Models): Guess | undefined =>
  byName(entries) ?? byLikeness(entries, models?.());
