/** Finds a theme's main colours by what their names say, and by the colours where names do not tell. */
import { memoByObject } from '../../core/base/memo';
import { over } from '../blend';
import { blackOrWhiteOn, isFaint, ratioOf, OUTLINE_RATIO, TEXT_RATIO } from '../contrast';
import { BLACK, tryRead, WHITE, type Rgba } from '../rgba';
import { isOnItsOwner, readName, type Name, type Use } from './readName';
import type { Token } from './tokens';

/** Owners that stand for the whole app. */
const GENERAL =
  /^(app|page|screen|window|body|root|base|neutrals?|general|global|system|common|core|layout|ui|md|ds|atoms|center|channel)$/;
/** The variants that a page's background has, the likeliest first. */
const PAGE = 'page canvas app screen body root base 100 primary 0 normal plain'.split(' ');
/** Words that rule a background out as the page, and a text as the main one. */
const PARTICULAR =
  /^(button|btn|tooltip|badge|chip|tag|header|footer|input|field|card|modal|dialog|popover|menu|overlay|toast|snackbar|banner|alert|code|selection|highlight|nav|navbar|tab|bar|sidebar|avatar|invers?e|inverted|contrast|emphasis|accent|brand|link|error|danger|warning|success|info|black|white|static|fixed|transparent|placeholder)$/;
const MUTED = 'muted secondary subtle subdued faded dim weak soft tertiary'.split(' ');

const wordsIn = ({ owner, variant }: Name) => [...owner, ...variant];
/** `neutral` is the general group in some systems, and one tone among many in others. */
const isNeutral = (name: Name) => wordsIn(name).includes('neutral');
export const isGeneral = (words: readonly string[]): boolean =>
  words.every((word) => GENERAL.test(word));

/** The place of the name's one telling word in `list`: -1 if it has none, and nothing if it is another. */
function placeIn(list: readonly string[], name: Name): number | undefined {
  const words = wordsIn(name).filter((word) => list.includes(word) || !GENERAL.test(word));
  const places = words.map((word) => list.indexOf(word));
  return places.includes(-1) ? undefined : Math.max(-1, ...places);
}

const paintOf = /* @__PURE__ */ memoByObject(({ value }: Token) => ({ color: tryRead(value) }));

/** The token with the lowest rank, and of equals the one with the shortest path. */
function best(
  tokens: readonly Token[],
  rank: (name: Name, color: Rgba) => number | false | undefined,
): Token | undefined {
  let found: Token | undefined;
  let lowest = Infinity;
  for (const token of tokens) {
    const name = readName(token);
    const isOnAnother =
      name.on || (isOnItsOwner(name) && (isNeutral(name) || !isGeneral(name.owner)));
    const color = name.state || isOnAnother ? undefined : paintOf(token).color;
    const own = color && rank(name, color);
    if (typeof own === 'number' && own + token.path.length / 100 < lowest) {
      found = token;
      lowest = own + token.path.length / 100;
    }
  }
  return found;
}

const isNearWhiteOrBlack = (color: Rgba) =>
  ratioOf(WHITE, color) < 1.3 || ratioOf(BLACK, color) < 1.7;
const isParticular = (name: Name) => wordsIn(name).some((word) => PARTICULAR.test(word));
const isBareColor = ({ word, owner }: Name) => word === 'color' && isGeneral(owner);

/** The main text. Given the page, it is one that can be read there. */
export function findText(tokens: readonly Token[], page?: Rgba): Token | undefined {
  return best(tokens, (name, color) => {
    if (page && ratioOf(color, page) < TEXT_RATIO.AA) return false;
    if (name.use !== 'text') return !!page && isBareColor(name) && 10;
    // With no page to try it on, `primaryText` may be the text on `primary`.
    if (!page && name.owner.includes('primary')) return false;
    const place = placeIn(['primary', 'body', 'normal', 'plain', 'base', 'high', 'strong'], name);
    // Beside `text.plain`, `text.primary` may be the brand's colour. The main text is the stronger.
    if (place !== undefined) return place < 0 || !page ? place : 1 - ratioOf(color, page) / 21;
    return !!page && !isParticular(name) && 40 - ratioOf(color, page);
  });
}

/** Outside Material, a surface is a card if the theme also has a background. */
const isSurface = ({ word = '' }: Name) => word.startsWith('surface');

function rankAsPage(name: Name): number | undefined {
  // `primaryBackground` and `neutralBackground` may be a button's, so their colours have to tell.
  const place =
    name.use !== 'background' || name.owner.includes('primary') || isNeutral(name)
      ? undefined
      : placeIn(PAGE, name);
  return place === undefined ? undefined : place + name.owner.length / 2;
}

/** Whether the name alone says that this is the page's background. */
export const namesThePage = (token: Token): boolean =>
  !readName(token).state &&
  !isSurface(readName(token)) &&
  rankAsPage(readName(token)) !== undefined;

/** The page's own background. */
export function findPage(tokens: readonly Token[]): Token | undefined {
  let texts: Rgba[] | undefined;
  const suitsText = (color: Rgba) => {
    texts ??= [tryRead(findText(tokens)?.value) ?? []].flat();
    return texts.every((text) => ratioOf(text, color) >= OUTLINE_RATIO);
  };
  return best(tokens, (name, color) => {
    if (name.use !== 'background') {
      const isPaper = !name.use && /^(page|paper|base)$/.test(name.owner.join());
      return isPaper && isNearWhiteOrBlack(color) && suitsText(color) && texts!.length > 0 && 90;
    }
    const offset = isSurface(name) ? 20 : 0;
    const rank = rankAsPage(name);
    if (rank !== undefined) return offset + rank;
    const isPlausible = color.alpha === 1 && !isParticular(name) && isNearWhiteOrBlack(color);
    const isKnown = (word: string) =>
      PAGE.includes(word) || (GENERAL.test(word) && word !== 'neutral');
    // Of equal names, the page is the one nearest to white or black.
    const doubt =
      wordsIn(name).filter((word) => !isKnown(word)).length -
      ratioOf(blackOrWhiteOn(color), color) / 42;
    return isPlausible && suitsText(color) && 50 + offset + doubt;
  });
}

const BRANDS = ['primary', 'brand', 'tint', 'accent', 'interactive', 'action', 'button', 'link'];
const FULL_STRENGTH = /^(500|600|emphasis|solid|bold|strong|fill|btn)$/;

/** As in a style, `buttonColor` beside `buttonBg` is the text on that fill. */
function isLabel(name: Name, tokens: readonly Token[], page: Rgba): boolean {
  const owner = name.owner.join();
  // `primaryBackground` is as likely the page, and a pale `accentBg` a tint of `accentColor`.
  if (name.use || name.word !== 'color' || owner === 'primary') return false;
  return tokens.some((token) => {
    const other = readName(token);
    const isFill = other.use === 'background' && !other.state && wordsIn(other).join() === owner;
    const fill = isFill && paintOf(token).color;
    return fill && (name.owner.includes('button') || !isFaint(fill, page));
  });
}

/** The brand's colour: one that stands out from the page. */
export function findAccent(tokens: readonly Token[], page: Rgba): Token | undefined {
  return best(tokens, (name, color) => {
    const words = wordsIn(name).filter((word) => !GENERAL.test(word) && !FULL_STRENGTH.test(word));
    const places = words.map((word) => BRANDS.indexOf(word));
    if (!places.length || places.includes(-1) || isFaint(color, page)) return false;
    if (isLabel(name, tokens, page)) return false;
    // `text.primary` and `background.primary` are only the first of their kind.
    if (name.use && (words.join() === 'primary' || !/background|text/.test(name.use))) return false;
    if (name.use === 'text' && !/brand|accent|link/.test(words.join())) return false;
    const doubts = [
      name.use ? 0.5 : 0,
      /\d/.test(wordsIn(name).join()) ? 1 : 0,
      name.use === 'text' ? BRANDS.length : 0,
      ratioOf(color, page) < OUTLINE_RATIO ? 20 : 0,
    ];
    return doubts.reduce((sum, doubt) => sum + doubt, Math.max(...places));
  });
}

const findVariant = (
  tokens: readonly Token[],
  uses: readonly (Use | undefined)[],
  variants: readonly string[],
  suits: (color: Rgba, place: number) => boolean,
) =>
  best(tokens, (name, color) => {
    const place = uses.includes(name.use) ? placeIn(variants, name) : undefined;
    return place !== undefined && suits(color, place) && place + uses.indexOf(name.use) / 2;
  });

/** The roles beside the page, its text and the accent. Each must suit the page and the text. */
export function findSupporting(
  tokens: readonly Token[],
  page: Rgba,
  text: Rgba,
): Record<'mutedText' | 'card' | 'border' | 'error', Token | undefined> {
  const reads = (color: Rgba, place: number) => place >= 0 && ratioOf(color, page) >= TEXT_RATIO.AA;
  const isCard = (color: Rgba, place: number) => {
    const card = over(color, page);
    return (
      place >= 0 &&
      ratioOf(card, page) > 1 &&
      isFaint(card, page) &&
      ratioOf(text, card) >= TEXT_RATIO.AA
    );
  };
  return {
    mutedText: findVariant(tokens, ['text'], MUTED, reads),
    card: findVariant(
      tokens,
      ['background'],
      'card elevated raised secondary 200 muted subtle'.split(' '),
      isCard,
    ),
    border: findVariant(tokens, ['border'], ['plain', 'subtle', 'muted'], () => true),
    error: findVariant(
      tokens,
      [undefined, 'text'],
      'error danger negative critical destructive'.split(' '),
      reads,
    ),
  };
}
