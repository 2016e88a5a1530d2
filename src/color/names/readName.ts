/** What a colour's name says about its use. The importer, the audit and the standard theme share it. */
import { memoByObject } from '../../core/base/memo';
import type { Token } from './tokens';

export type Use = 'background' | 'text' | 'icon' | 'border' | 'effect';

/** A path, cut at the word that gives its use: `button.primary` `.fgColor` `.hover`. */
export interface Name {
  /** Absent for a name such as `primary` or `blue500`. */
  readonly use?: Use;
  /** The word that gave the use, as it was written. */
  readonly word?: string;
  /** The words before it, which say whose colour it is. Without a use, all the words. */
  readonly owner: readonly string[];
  /** The words after it, which say which of several it is. */
  readonly variant: readonly string[];
  /** Words such as `hover`, wherever they stand. */
  readonly state: string;
  /** For `text.onAccent`, the words after `on`. */
  readonly on?: readonly string[];
}

const USES: [Use, RegExp][] = [
  ['background', /^(backgrounds?|bg|bkg|surfaces?|canvas)$/],
  ['text', /^(texts?|txt|foregrounds?|fg|content|font|ink)$/],
  ['icon', /^icons?$/],
  ['border', /^(borders?|stroke|divider|separator|outline)$/],
  ['effect', /^(shadows?|overlay|scrim|backdrop|gradient)$/],
];
/** These give way to a plainer word in the same name, as in `button.outline.bg` or `bg.overlay`. */
const WEAK = /^(surfaces?|canvas|content|font|ink|outline|overlay)$/;
const FILLER = /^(colou?rs?|palettes?|themes?|tokens?|semantic|sys|default|main|rest|enabled)$/;
const STATE = /^(hover|press|focus|active|down|selected|dragged|visited|disabled|inactive)(ed)?$/;

/** `$appBG` is `app bg`, and `base100` is `base 100`. */
const wordsOf = (path: readonly string[]): string[] =>
  path
    .join(' ')
    .replace(/([a-z])([A-Z\d])|([A-Z\d])([A-Z][a-z])/g, '$1$3 $2$4')
    .toLowerCase()
    // A text field is a control, and no text.
    .replace(/\btext[ _-](?=field|input|area|box)/g, '')
    .split(/[\s$_./-]+/)
    .filter(Boolean);

const findUse = (word = '') => USES.find(([, pattern]) => pattern.test(word))?.[0];

function indexOfUse(words: readonly string[]): number {
  const found = [...words.keys()].filter((index) => findUse(words[index]));
  return found.filter((index) => !WEAK.test(words[index]!)).pop() ?? found.pop() ?? -1;
}

function read({ path }: Token): Name {
  const all = wordsOf(path);
  const state = all.filter((word) => STATE.test(word)).join(' ');
  const words = all.filter((word) => !FILLER.test(word) && !STATE.test(word));
  const on = words.includes('on') ? words.splice(words.indexOf('on')).slice(1) : undefined;
  // Elsewhere `color` says nothing. In `text.onColor` it is what the text stands on.
  if (on && !on.length && /\bon colou?r\b/.test(all.join(' '))) on.push('color');
  const at = indexOfUse(words);
  if (at >= 0) {
    const word = words[at]!;
    const use = findUse(word);
    const others = (list: string[]) => list.filter((other) => findUse(other) !== use);
    const [before, after] = [others(words.slice(0, at)), others(words.slice(at + 1))];
    // In Adobe Spectrum, `accentContentColor` is a tone of text for the page, like `text.accent`.
    return all.join(' ').includes('content color')
      ? { use, word, owner: [], variant: [...before, ...after], state, on }
      : { use, word, owner: before, variant: after, state, on };
  }
  if (on?.length) return { use: 'text', word: 'on', owner: words, variant: [], state, on };
  // daisyUI's surfaces.
  if (/^base [123]00$/.test(words.join(' '))) {
    return { use: 'background', word: 'base', owner: [], variant: [words[1]!], state };
  }
  // As in a style, `color` and `buttonColor` are text if there is a background to go with them.
  const word =
    /^colou?r$/.test(all[all.length - 1]!) || /^\$?color/.test(path[path.length - 1]!)
      ? 'color'
      : undefined;
  return { word, owner: words, variant: [], state };
}

/** `primaryContent` and `cardForeground` are painted on `primary` and `card`. `errorText` may not be. */
export const isOnItsOwner = ({ word = '', owner, variant }: Name): boolean =>
  owner.length > 0 && !variant.length && /^(content|foreground|fg)$/.test(word);

export const readName: (token: Token) => Name = /* @__PURE__ */ memoByObject(read);
