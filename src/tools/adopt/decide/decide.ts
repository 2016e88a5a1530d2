// Stage 3: the tokens. A token is a colour in a role, with a name and a dark twin.
import { over } from '../../../color/blend';
import { BLACK, tryRead, WHITE, write, type Rgba } from '../../../color/rgba';
import { groupBy, mostCommon } from '../../collections';
import type { Findings, Use } from '../find/find';
import { tokensIn, type ThemeModule } from '../read/themeModule';
import { draftDark } from './draft';
import { existingDrafts, gather, required } from './gather';
import { nameDrafts, standardDrafts, type StandardName } from './names';
import { accentsThatStay, backdropsIn, isBright, isVivid, lightnessOf } from './pairs';
import { castsShadow, fillsTheScreen } from './surfaces';
import type { Draft, Special, Token } from './token';

export interface Decision {
  readonly tokens: readonly Token[];
  /** The token of each use that is to be rewritten. */
  readonly tokenOf: ReadonlyMap<Use, Token>;
  /** The token that plays each part of the standard theme. */
  readonly standard: Partial<Record<StandardName, string>>;
  /** The token for text that has no colour, which is black in light. */
  readonly defaultText: string;
}

/** React Native keeps an alpha as a byte, so 0.5 comes back as 0.502. */
function withRoundAlpha(color: Rgba): Rgba {
  const alpha = Number(color.alpha.toFixed(2));
  return Math.round(alpha * 255) === Math.round(color.alpha * 255) ? { ...color, alpha } : color;
}

/** The light fill that most screens have. */
function pageOf(fills: readonly Use[], existing: readonly Draft[]): Rgba {
  const screens = fills.filter(
    (use) =>
      use.color.alpha === 1 &&
      !isVivid(use.color) &&
      lightnessOf(use.color) > 0.9 &&
      fillsTheScreen(use),
  );
  const known = existing.find((draft) => draft.existing === 'background');
  return known?.light ?? tryRead(mostCommon(screens.map(({ color }) => write(color)))) ?? WHITE;
}

function toToken(name: string, drafts: readonly Draft[]): Token {
  const { role, light, dark, existing } =
    drafts.find((draft) => draft.role === 'fill') ?? drafts[0]!;
  const uses = drafts.flatMap((draft) => draft.uses);
  // Spelt as the app spells it, so that a search for the colour still finds it.
  const text = mostCommon(uses.map((use) => use.text)) ?? write(light);
  const darkText = write(dark) === write(light) ? text : write(withRoundAlpha(dark));
  return { name, role, uses, light: text, dark: darkText, isNew: !existing };
}

/** `canFollow` tells the uses that the theme can reach. */
export function decide(
  findings: Findings,
  theme: ThemeModule,
  canFollow: (use: Use) => boolean,
): Decision {
  const existing = existingDrafts(theme, findings.uses);
  const open = new Set(findings.uses.filter((use) => !use.token && canFollow(use)));
  const fills = [...open].filter(({ role }) => role === 'fill');
  const page = pageOf(fills, existing);
  const backdrops = backdropsIn(findings);
  const staying = accentsThatStay(fills, backdrops, findings.bareFills);

  function staysBright(fill: Use | undefined) {
    if (!fill || open.has(fill)) return !!fill && staying.has(write(fill.color));
    const dark = existing.find((draft) => draft.existing === fill.token)?.dark ?? fill.color;
    return isBright(over(dark, BLACK));
  }
  const staysDark = (use: Use) =>
    use.role === 'ink' &&
    [...(backdrops.get(use) ?? [undefined])].every(
      (fill) => staysBright(fill) && lightnessOf(use.color) < lightnessOf(fill!.color),
    );
  // React Native's own text is black in every theme, which is just right on a fill that stays bright.
  const converted = new Set([...open].filter((use) => use.kind === 'value' || !staysDark(use)));

  function specialOf(use: Use): Special | undefined {
    if (use.isInkAndFill) return 'inkAndFill';
    if (staysDark(use)) return 'onBright';
    const isLikePage =
      use.role === 'fill' &&
      use.color.alpha === 1 &&
      Math.abs(lightnessOf(use.color) - lightnessOf(page)) < 0.01;
    return isLikePage && castsShadow(use) && !fillsTheScreen(use) ? 'raised' : undefined;
  }
  const drafts = gather([...converted], existing, specialOf);
  const black = theme.existing ? undefined : required(drafts, 'ink', BLACK);
  if (!theme.existing) required(drafts, 'fill', page);
  draftDark(drafts, { page, backdrops, staying });

  const standard = standardDrafts(drafts, page);
  const reserved = theme.existing ? tokensIn(theme.existing.lists.light).keys() : [];
  const names = nameDrafts(drafts, standard, black, reserved);
  const tokens = [...groupBy(drafts, (draft) => names.get(draft)!)].map((named) =>
    toToken(...named),
  );
  return {
    tokens,
    tokenOf: new Map(
      tokens.flatMap((token) =>
        token.uses.filter((use) => converted.has(use)).map((use) => [use, token] as const),
      ),
    ),
    standard: Object.fromEntries(
      Object.entries(standard).flatMap(([name, draft]) =>
        draft ? [[name, names.get(draft)]] : [],
      ),
    ),
    defaultText: black ? names.get(black)! : 'text',
  };
}
