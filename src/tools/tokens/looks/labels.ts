import type { Contrast, Scheme } from '../../../core/themes/look';
import { toKey, wordsOf } from '../names';

/** What a mode's name says. */
export interface Label {
  readonly scheme?: Scheme;
  readonly contrast?: Contrast;
  /** The rest of the name, as a key: `ocean` for "Ocean Dark". Empty if nothing is left. */
  readonly palette: string;
}

const FILLER = /^(theme|mode|scheme|token|colou?r|default|standard|normal|base)s?$/;
const HIGH_CONTRAST = /\b((high|higher|increased|more) ?contrast|contrast (high|more)|hc)\b/;
const STANDARD_CONTRAST =
  /\b((standard|normal|default) contrast|contrast (standard|normal|default))\b/;
const SCHEME = /\b(?:(light)|dark)(?:mode|theme)?\b/;
const TIME_OF_DAY = /\b(?:(day)|night)(?:mode|theme)?\b/;

export function labelOf(name: string): Label {
  const text = wordsOf(name).join(' ');
  // In "Night Owl Light", night is a part of the palette's name.
  const word = SCHEME.test(text) ? SCHEME : TIME_OF_DAY;
  const scheme = word.exec(text);
  const rest = text.replace(word, '').replace(HIGH_CONTRAST, '').replace(STANDARD_CONTRAST, '');
  const words = rest.split(' ').filter((word) => word && !FILLER.test(word));
  return {
    scheme: scheme ? (scheme[1] ? 'light' : 'dark') : undefined,
    contrast: HIGH_CONTRAST.test(text) ? 'high' : undefined,
    palette: toKey(text ? words.join(' ') : name),
  };
}

/** `day` or `night`, if that is how the name gives its scheme. It yields to a name that says it outright. */
export function timeOfDayIn(name: string): string | undefined {
  const text = wordsOf(name).join(' ');
  const found = SCHEME.test(text) ? null : TIME_OF_DAY.exec(text);
  return found ? (found[1] ?? 'night') : undefined;
}

export const isMobile = (name: string): boolean =>
  wordsOf(name).some((word) => /^(mobile|phone)$/.test(word));
