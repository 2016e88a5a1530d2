// Stage 3: the tokens. A token is a colour in a role, with a name and a dark twin.
import { over } from '../../../color/blend';
import { BLACK, tryRead, WHITE, write, type Rgba } from '../../../color/rgba';
import { groupBy, mostCommon } from '../../collections';
import type { Findings, Use } from '../find/find';
import { roleInName, type Role } from '../find/roles';
import { tokensIn, type ThemeModule } from '../read/themeModule';
import { draftDark } from './draft';
import { nameDrafts, ownNameOf, standardDrafts, type StandardName } from './names';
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

function existingDrafts({ existing }: ThemeModule, uses: readonly Use[]): Draft[] {
  if (!existing) return [];
  const darks = tokensIn(existing.lists.dark);
  const usesOf = groupBy(uses, ({ token }) => token);
  return [...tokensIn(existing.lists.light)].flatMap(([name, text]) => {
    const light = tryRead(text);
    if (!light) return [];
    const roles = new Set(
      usesOf.get(name)?.map(({ role }) => role) ?? [roleInName(name) ?? 'fill'],
    );
    const dark = tryRead(darks.get(name)) ?? light;
    return [...roles].map((role) => ({
      role,
      light,
      dark,
      existing: name,
      uses: usesOf.get(name)?.filter((use) => use.role === role) ?? [],
    }));
  });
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

/** A use joins the token that has its name, and a literal the most used one of its colour and role. */
function gather(
  uses: readonly Use[],
  existing: readonly Draft[],
  specialOf: (use: Use) => Special | undefined,
): Draft[] {
  const drafts = [...existing];
  for (const alike of groupBy(
    uses,
    (use) => `${use.role} ${write(use.color)} ${specialOf(use)}`,
  ).values()) {
    const { role, color } = alike[0]!;
    const special = specialOf(alike[0]!);
    const isDarkInk = (draft: Draft) =>
      role === 'ink' && !isBright(draft.dark) && !isVivid(draft.dark);
    const known = existing.filter(
      (draft) =>
        draft.role === role &&
        write(draft.light) === write(color) &&
        isDarkInk(draft) === (special === 'onBright'),
    );
    // The name of a constant that is seldom used, such as `unknownRisk`, would not suit all the literals.
    const named = alike.flatMap((use) => ownNameOf(use) ?? []);
    const usual =
      named.length * 2 >= alike.length
        ? mostCommon(named)
        : named.find((name) => roleInName(name) === role);
    for (const [ownName, group] of groupBy(alike, (use) =>
      special === 'raised' ? undefined : (ownNameOf(use) ?? usual),
    )) {
      const draft =
        known.find((one) => ownName && one.existing!.startsWith(ownName)) ??
        known.find((one) => one.existing!.startsWith('card') === (special === 'raised')) ??
        known[0];
      if (draft) draft.uses.push(...group);
      else drafts.push({ role, ownName, special, light: color, dark: color, uses: group });
    }
  }
  return drafts.sort((a, b) => b.uses.length - a.uses.length);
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
  function required(role: Role, light: Rgba) {
    const isIt = (draft: Draft) =>
      draft.role === role &&
      write(draft.light) === write(light) &&
      !draft.special &&
      (role === 'fill' ||
        draft.uses.some(({ kind }) => kind === 'text') ||
        !draft.ownName ||
        roleInName(draft.ownName) === role);
    if (!drafts.some(isIt)) drafts.push({ role, light, dark: light, uses: [] });
    return drafts.find(isIt)!;
  }
  const black = theme.existing ? undefined : required('ink', BLACK);
  if (!theme.existing) required('fill', page);
  draftDark(drafts, { page, backdrops, staying });

  const standard = standardDrafts(drafts, page);
  const reserved = theme.existing ? tokensIn(theme.existing.lists.light).keys() : [];
  const names = nameDrafts(drafts, standard, black, reserved);
  const tokens = [...groupBy(drafts, (draft) => names.get(draft)!)].map(([name, merged]): Token => {
    const { role, light, dark, existing } =
      merged.find((draft) => draft.role === 'fill') ?? merged[0]!;
    const uses = merged.flatMap((draft) => draft.uses);
    // Spelt as the app spells it, so that a search for the colour still finds it.
    const text = mostCommon(uses.map((use) => use.text)) ?? write(light);
    return {
      name,
      role,
      uses,
      light: text,
      dark: write(dark) === write(light) ? text : write(withRoundAlpha(dark)),
      isNew: !existing,
    };
  });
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
