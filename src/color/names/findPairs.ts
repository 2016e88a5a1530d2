import { over } from '../blend';
import { isFaint, ratioOf } from '../contrast';
import { tryRead, WHITE, type Rgba } from '../rgba';
import { toLch } from '../shades';
import { conventionalPairs, type Pair } from './conventionalPairs';
import { findAccent, findPage, isGeneral } from './findRoles';
import { isOnItsOwner, readName, type Name } from './readName';
import { isColor, pathOf, type Token } from './tokens';

/** Text for some other backdrop than the page: a fixed colour, or one step of a scale. */
const NOT_FOR_THE_PAGE =
  /^(white|black|static|fixed|light|dark|contrast|reversed?|transparent|\d\d+)$/;
const INVERSE = /^inver(se|ted?)$/;

const keyOf = (...lists: (readonly string[])[]) =>
  [...new Set(lists.flat().map((word) => word.replace(INVERSE, 'inverse')))].sort().join(' ');

/** Finds what a foreground may be painted on. */
function indexBackgrounds(colors: readonly Token[]) {
  const backgrounds = colors.filter((token) => readName(token).use === 'background');
  const index = (tokens: readonly Token[]) => {
    const byKey = new Map<string, Token>();
    for (const token of tokens) {
      const { owner, variant, state } = readName(token);
      const key = `${keyOf(owner, variant)}:${state}`;
      if (!byKey.has(key)) byKey.set(key, token);
    }
    return (words: string, state: string) =>
      byKey.get(`${words}:${state}`) ?? byKey.get(`${words}:`);
  };
  return {
    backgrounds,
    named: index(backgrounds),
    plain: index(colors.filter((token) => !readName(token).use)),
  };
}

/** Pairs each text and icon with the background that its name, or else its colour, points to. */
function pairsByUse(foregrounds: readonly Token[], colors: readonly Token[]): Pair[] {
  const { backgrounds, named, plain } = indexBackgrounds(colors);
  const page = findPage(colors);
  const behind = over(tryRead(page?.value) ?? WHITE, WHITE);
  const isPageOwner = (owner: readonly string[]) =>
    isGeneral(owner) || (!!page && keyOf(owner) === keyOf(readName(page).owner));

  /** The strong, coloured backgrounds; or the brand's colour, in a theme that has none. */
  function coloredFills(): (Token | undefined)[] {
    const fills = backgrounds.filter((token) => {
      const color = tryRead(token.value);
      const isStrong = color?.alpha === 1 && toLch(color).c > 0.06 && ratioOf(color, behind) >= 2;
      return isStrong && !readName(token).state && !readName(token).on;
    });
    return fills.length ? fills : [findAccent(colors, behind)];
  }

  /** `text.onAccent`, `fg.onEmphasis`, `foreground.primaryOnBg`. */
  function namedAfterOn({ owner, variant, state, on = [] }: Name): (Token | undefined)[] {
    if (on.join() === 'color') return coloredFills();
    const target = on.filter((word) => !/^(bg|background)$/.test(word));
    const wordLists = [
      [owner, variant, target],
      [owner, target],
      ...(target.length ? [[target]] : []),
    ];
    const keys = wordLists.map((lists) => keyOf(...lists));
    const exact = keys.map((key) => named(key, state) ?? plain(key, state)).find(Boolean);
    const tones = backgrounds.filter((token) => {
      const other = readName(token);
      const isTone =
        other.variant.length > target.length && !other.state && isPageOwner(other.owner);
      return isTone && target.join() === 'emphasis' && other.variant.includes('emphasis');
    });
    return [exact, ...tones];
  }

  /** Backgrounds that have a text of their own, which leaves their family's other texts for the page. */
  const spokenFor = new Set(
    colors
      .map(readName)
      .filter(({ on }) => on)
      .flatMap(namedAfterOn),
  );

  function backgroundsOf(token: Token): (Token | undefined)[] {
    const name = readName(token);
    const { use, word, owner, variant, state, on } = name;
    const front = tryRead(token.value);
    const colorOf = (back?: Token) => tryRead(back?.value);
    const measure = (test: (front: Rgba, back: Rgba) => number, back?: Token) =>
      front && colorOf(back) ? test(front, over(colorOf(back)!, behind)) : 0;
    // Where a name allows several readings, a colour that all but matches rules one out.
    const ifApart = (back?: Token) => (measure((a, b) => +isFaint(a, b), back) ? undefined : back);
    const whole = keyOf(owner, variant);

    if (on) return namedAfterOn(name);
    if (!use) return [ifApart(named(whole, state))];
    if (variant.some((part) => INVERSE.test(part))) return [named(whole, state)];
    const [own, fill] = [named(whole, state), plain(whole, state)];
    if (fill && isOnItsOwner(name)) return [own ?? fill];
    if (isPageOwner(owner)) {
      if (variant.some((part) => NOT_FOR_THE_PAGE.test(part))) return [];
      const isBase = word === 'content' && keyOf(owner) === 'base';
      return [page, ...backgrounds.filter((other) => isBase && readName(other).word === 'base')];
    }
    const isFixed = [...owner, ...variant].some(
      (part) => NOT_FOR_THE_PAGE.test(part) || INVERSE.test(part),
    );
    const pageIfAny = isFixed || word === 'content' ? undefined : ifApart(page);
    if (variant.length) {
      const kin = [own, named(keyOf(owner), state)].find(
        (back) => ifApart(back) && !spokenFor.has(back),
      );
      return [kin ?? pageIfAny];
    }
    if (own) return [own];
    // `errorText` is either on `error` or, in that tone, on the page.
    return [fill && measure(ratioOf, fill) >= measure(ratioOf, page) ? fill : pageIfAny];
  }

  return foregrounds.flatMap((foreground) =>
    [...new Set(backgroundsOf(foreground))].flatMap((background) =>
      background && background !== foreground
        ? { foreground, background, isGraphic: readName(foreground).use === 'icon' }
        : [],
    ),
  );
}

/** The pairs that a theme's names imply: those of a known convention, then those of any other text. */
export function findPairs(tokens: readonly Token[]): Pair[] {
  const conventional = conventionalPairs(tokens);
  const paired = new Set(conventional.map(({ foreground }) => foreground));
  const colors = tokens.filter(isColor);
  const foregrounds = colors.filter((token) => {
    const { use, word, state } = readName(token);
    const isForeground = use ? use === 'text' || use === 'icon' : word === 'color';
    // WCAG asks nothing of disabled controls.
    return isForeground && !paired.has(token) && !/disabled|inactive/.test(state);
  });
  return [...conventional, ...pairsByUse(foregrounds, colors)];
}

/**
 * The pairs of each of several themes. A text that is too faint in one to tell what it is on takes
 * the background that it has in another, so that the worst failures are not the ones passed over.
 */
export function findPairsInAll(themes: readonly (readonly Token[])[]): Pair[][] {
  const found = themes.map(findPairs);
  const known = new Map(found.flat().map((pair) => [pathOf(pair.foreground), pair]));
  return found.map((pairs, index) => {
    const colors = new Map(themes[index]!.filter(isColor).map((token) => [pathOf(token), token]));
    const paired = new Set(pairs.map(({ foreground }) => foreground));
    const borrowed = [...known].flatMap(([path, pair]) => {
      const [foreground, background] = [colors.get(path), colors.get(pathOf(pair.background))];
      return foreground && background && !paired.has(foreground)
        ? { ...pair, foreground, background }
        : [];
    });
    return [...pairs, ...borrowed];
  });
}
