/** What a colour does. White as `ink` stays white in the dark, and white as a `fill` does not. */
export type Role = 'fill' | 'ink' | 'border' | 'shadow';

export const ROLE_TITLES: Record<Role, string> = {
  fill: 'Fills',
  ink: 'Text and icons',
  border: 'Borders',
  shadow: 'Shadows',
};

export const isColorKey = (key: string): boolean =>
  /colou?rs?$|[a-z]Colou?r[A-Z]|^(fill|stroke|tint|background|bg)$/i.test(key) &&
  !/scheme/i.test(key);

/** Props that take styles, or options with styles in them. */
export const isStyleKey = (key: string): boolean => /styles?$/i.test(key);

const BY_WORD: readonly (readonly [Role, RegExp])[] = [
  ['shadow', /shadow/i],
  ['border', /border|outline|underline|separator|divider|ripple/i],
  ['ink', /text|tint|title|label|icon|font|foreground|^on[A-Z]/i],
  [
    'fill',
    /background|^bg|Bg|underlay|overlay|backdrop|track|unfill|surface|card|container|button|barColor|stop|gradient/i,
  ],
];

/** The role that a name such as `borderTopColor` tells, if it tells one. */
export function roleInName(name: string): Role | undefined {
  if (/background(Colou?r)?$/i.test(name)) return 'fill';
  if (/TrackTint/.test(name)) return /^max/.test(name) ? 'fill' : 'ink';
  return BY_WORD.find(([, words]) => words.test(name))?.[0];
}

/** The role of a colour under these keys, outermost first, if one of them is a colour's. */
export function roleOfKeys(keys: readonly string[]): Role | undefined {
  const at = keys.findLastIndex(isColorKey);
  if (at < 0) return undefined;
  // In `android_ripple={{ color }}`, and `colors: { card }`, the neighbour tells.
  const telling = [
    ...keys.slice(at).reverse(),
    ...(keys[at - 1] === 'android_ripple' ? ['ripple'] : []),
  ];
  return telling.map(roleInName).find(Boolean) ?? 'ink';
}
