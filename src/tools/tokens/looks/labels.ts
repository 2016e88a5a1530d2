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
const SCHEME = /\b(?:(light|day)|dark|night)(?:mode|theme)?\b/;

export function labelOf(name: string): Label {
  const text = wordsOf(name).join(' ');
  const scheme = SCHEME.exec(text);
  const rest = text.replace(SCHEME, '').replace(HIGH_CONTRAST, '').replace(STANDARD_CONTRAST, '');
  const words = rest.split(' ').filter((word) => word && !FILLER.test(word));
  return {
    scheme: scheme ? (scheme[1] ? 'light' : 'dark') : undefined,
    contrast: HIGH_CONTRAST.test(text) ? 'high' : undefined,
    palette: toKey(text ? words.join(' ') : name),
  };
}

export const isMobile = (name: string): boolean =>
  wordsOf(name).some((word) => /^(mobile|phone)$/.test(word));
