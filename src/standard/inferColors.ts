import { over } from '../color/blend';
import { blackOrWhiteOn, OUTLINE_RATIO, ratioOf, TEXT_RATIO } from '../color/contrast';
import { findPairs } from '../color/names/findPairs';
import { findAccent, findPage, findSupporting, findText } from '../color/names/findRoles';
import { readName } from '../color/names/readName';
import type { Token } from '../color/names/tokens';
import { BLACK, read, tryRead, WHITE, write, type Rgba } from '../color/rgba';
import { makeReadable } from '../color/shades';
import { opposite, type Scheme } from '../core/themes/look';
import { paintable, type GivenColors } from './givenColors';
import { onRole } from './roleNames';
import { standardColors } from './standardColors';
import type { ColorRole } from '../core/themes/standardTheme';

const ACCENTS = ['primary', 'secondary', 'tertiary', 'error', 'success', 'warning'] as const;

const colorsIn = (given: GivenColors, ...roles: ColorRole[]): Rgba[] =>
  roles.flatMap((role) => tryRead(given[role]) ?? []);

/** For a theme that names no page: one on which the colours that it does name can be read. */
function pageToSuit(
  given: GivenColors,
  colors: readonly Token[],
  scheme: Scheme,
): Rgba | undefined {
  const texts = colorsIn(given, 'onBackground', 'onSurface');
  const mutedTexts = colorsIn(given, 'onSurfaceVariant');
  const cards = colorsIn(given, 'surfaceContainer', 'surfaceVariant');
  /** At 1 or more, all can be read. */
  const margin = (page: Rgba) =>
    Math.min(
      ...texts.map((text) => ratioOf(text, page) / TEXT_RATIO.AA),
      ...mutedTexts.map((text) => ratioOf(text, page) / OUTLINE_RATIO),
      ...(texts.length ? [] : cards).map(
        (card) => ratioOf(blackOrWhiteOn(page), over(card, page)) / TEXT_RATIO.AA,
      ),
    );
  const stock = standardColors[scheme];
  // With no brand colour, the stock containers stay too.
  const stockSurfaces = [
    stock.background,
    ...(given.primary ? [] : [stock.surfaceContainerHighest]),
  ];
  if (stockSurfaces.every((surface) => margin(read(surface)) >= 1)) return undefined;
  if (!texts.length && !mutedTexts.length) return over(cards[0]!, read(stock.background));

  const own = colors
    .flatMap(({ value }) => tryRead(value) ?? [])
    .filter(({ alpha }) => alpha === 1);
  const byMargin = (pages: Rgba[]) => pages.sort((a, b) => margin(b) - margin(a));
  const strongest = texts.length ? byMargin(own).slice(0, 1) : [];
  const pages = [stock.background, standardColors[opposite(scheme)].background].map((page) =>
    read(page),
  );
  return (
    [pages[0]!, ...strongest.filter((page) => margin(page) > 2), pages[1]!].find(
      (page) => margin(page) >= 1.2,
    ) ?? byMargin([WHITE, BLACK])[0]
  );
}

/** The roles that no familiar name gave, and that whole paths or the colours themselves point to. */
export function inferColors(
  familiar: GivenColors,
  colors: readonly Token[],
  scheme: Scheme,
): { given: GivenColors; hasPage: boolean } {
  const given = { ...familiar };
  const take = (role: ColorRole, token?: Token) => (given[role] ??= paintable(token?.value));
  const hadText = given.onBackground ?? given.onSurface;
  const hadPage = given.background ?? given.surface;

  const found = hadPage ? undefined : findPage(colors);
  const blank = scheme === 'dark' ? BLACK : WHITE;
  const suits = (text: Rgba) => ratioOf(text, over(read(found!.value), blank)) >= OUTLINE_RATIO;
  if (found && colorsIn(given, 'onBackground', 'onSurface').every(suits)) take('background', found);
  const hasPage = !!(hadPage ?? given.background);
  if (!hasPage) {
    const suitable = pageToSuit(given, colors, scheme);
    if (suitable) given.background = write(suitable);
  }
  const [known] = colorsIn(given, 'background', 'surface');
  // Nothing can be tried against a native colour.
  if (hadPage && !known) return { given, hasPage };
  const page = over(known ?? read(standardColors[scheme].background), blank);

  const accent = given.primary ? undefined : findAccent(colors, page);
  // The primary is also the colour of a text button, and this one is only a guess.
  if (accent && ratioOf(read(accent.value), page) < OUTLINE_RATIO) {
    given.primary = write(makeReadable(read(accent.value), page, TEXT_RATIO.AA));
  } else take('primary', accent);
  const foundText = hasPage && !hadText && take('onBackground', findText(colors, page));
  // A theme whose page or text has an unfamiliar name has such names for the rest too.
  if (foundText || (hasPage && !hadPage)) {
    const [text = blackOrWhiteOn(page)] = colorsIn(given, 'onBackground', 'onSurface');
    const { mutedText, card, border, error } = findSupporting(colors, page, text);
    take('onSurfaceVariant', mutedText);
    take('surfaceContainerLow', card);
    take('surfaceContainer', card);
    take('outlineVariant', border);
    if (!given.onError) take('error', error);
  }

  const lacking = ACCENTS.filter((role) => given[role] && !given[onRole(role)]);
  const accents = new Set(lacking.map((role) => given[role]));
  const related = colors.filter((token) => {
    const { use, word } = readName(token);
    return use === 'text' || word === 'color' || accents.has(paintable(token.value));
  });
  for (const { foreground, background, isGraphic } of lacking.length ? findPairs(related) : []) {
    const [front, back] = [tryRead(foreground.value), tryRead(background.value)];
    if (isGraphic || !front || !back || ratioOf(front, over(back, page)) < TEXT_RATIO.AA) continue;
    for (const role of lacking) {
      if (given[role] === paintable(background.value)) take(onRole(role), foreground);
    }
  }
  return { given, hasPage };
}
