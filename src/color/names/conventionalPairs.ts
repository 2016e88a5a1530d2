import { byName, isColor, nameOf, type Token } from './tokens';

export interface Pair {
  readonly foreground: Token;
  readonly background: Token;
  /** An outline or an icon, which needs less contrast than text. */
  readonly isGraphic: boolean;
}

const CONTAINERS = ['', ' lowest', ' low', ' high', ' highest'];

/**
 * For a foreground's name, the names of what it is painted on. Names have a space at each end, and
 * `$1` is the group that holds the pair. Of the choices in one string, the first present counts.
 */
const backgroundRules = (): [foreground: RegExp, ...backgrounds: string[]][] => [
  [/^(.* )on surface $/, ...CONTAINERS.map((level) => `$1surface container${level}`)],
  [/^(.* )on surface variant $/, '$1surface'],
  [/^(.* )on (\w+ fixed) (variant )?$/, '$1$2', '$1$2 dim'],
  [/^(.* )(?:text|foreground) on (.+)$/, '$1$2|$1background $2'],
  [/^(?!.* (?:text|foreground) on )(.* )on (.+)$/, '$1$2'],
  [/^(.* )text \w+ on (.+)$/, '$1background $2'],
  [/^(.* )\w+ content color $/, '$1background base color|$1background'],
  [/^(.* )foreground $/, '$1background|$1'],
  [/^(.* )contrast text $/, '$1'],
  [
    /^(.* )text (?:(?:primary|secondary|tertiary|muted|subtle) )?$/,
    '$1background|$1bg|$1background primary|$1surface',
    '$1card',
  ],
  [/^(.* )(?:primary|secondary|muted) text $/, '$1background'],
  [/^(.* )outline $/, '$1surface|$1background'],
];

/** The pairs that a well-known convention spells out, such as Material's or shadcn's. */
export function conventionalPairs(tokens: readonly Token[]): Pair[] {
  const named = byName(tokens);
  const rules = backgroundRules();
  const firstOf = (names: string[]) => names.map((name) => named.get(name.trim())).find(Boolean);
  return tokens.flatMap((foreground) => {
    const name = ` ${nameOf(foreground.path)} `;
    // WCAG asks nothing of disabled controls.
    if (name.includes(' disabled ')) return [];
    const backgrounds = rules
      .filter(([pattern]) => pattern.test(name))
      .flatMap(([pattern, ...targets]) =>
        targets.map((choices) =>
          firstOf(choices.split('|').map((to) => name.replace(pattern, to))),
        ),
      )
      .filter((token) => token !== undefined)
      .filter((token) => !isCoveredElsewhere(name, token, named));
    return (
      [...new Set(backgrounds)]
        // With a colour on neither side, these are labels or font names that happen to match.
        .filter((token) => / colou?rs? /.test(name) || isColor(foreground) || isColor(token))
        .map((background) => ({ foreground, background, isGraphic: name.endsWith(' outline ') }))
    );
  });
}

/** General text is not painted on a card that has a text colour of its own. */
function isCoveredElsewhere(foreground: string, { path }: Token, named: Map<string, Token>) {
  const name = nameOf(path);
  if (!/(^| )card$/.test(name) || foreground.includes(' card ')) return false;
  const partners = [`${name} foreground`, `${name} text`, name.replace(/card$/, 'on card')];
  return partners.some((partner) => named.has(partner));
}
