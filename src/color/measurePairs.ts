import { assertOneOf, fail, quote, warn } from '../core/base/errors';
import type { Look } from '../core/themes/look';
import type { SettingValue } from '../core/themes/settings';
import { isNativeColor, MAX_DEPTH } from '../core/base/values';
import type { AuditedTheme } from './auditedThemes';
import { over } from './blend';
import { OUTLINE_RATIO, ratioOf, TEXT_RATIO } from './contrast';
import { findPairsInAll } from './names/findPairs';
import { findPage } from './names/findRoles';
import { isColor, pathOf, tokensOf, type Token } from './names/tokens';
import { BLACK, read, tryRead, WHITE, write, type Rgba } from './rgba';
import { nearestPassing } from './shades';

/** Two token paths, the foreground first. `required` replaces the level's ratio. */
export type ContrastPair =
  | readonly [foreground: string, background: string]
  | { readonly foreground: string; readonly background: string; readonly required?: number };

export interface AuditOptions {
  /** Text needs 4.5:1 for `'AA'`, the default, and 7:1 for `'AAA'`. */
  readonly level?: 'AA' | 'AAA';
  /** Pairs to check beside those found by name. */
  readonly pairs?: readonly ContrastPair[];
}

export interface ContrastFailure {
  readonly look: Look;
  /** The settings that give the pair these colours, if it has others by default. */
  readonly settings?: Readonly<Record<string, SettingValue>>;
  /** A token path, such as `colors.onPrimary`. */
  readonly foreground: string;
  readonly background: string;
  readonly ratio: number;
  readonly required: number;
  /** The nearest foreground of the same hue that passes. None does on a mid-tone at AAA. */
  readonly suggestion: string | undefined;
}

/** A pair that passes or fails. One that passes has no suggestion. */
export interface MeasuredPair extends ContrastFailure {
  /** As painted: opaque, as `#rrggbb`. */
  readonly foregroundColor: string;
  readonly backgroundColor: string;
}

/** The paths of a theme's colours, by whether any look has them in a pair that was measured. */
export interface ContrastCoverage {
  readonly checked: string[];
  readonly unchecked: string[];
}

export interface Measurements extends ContrastCoverage {
  readonly pairs: MeasuredPair[];
}

interface Check {
  foreground: Token;
  background: Token;
  required: number;
}

const describe = ({ palette, scheme, contrast }: Look) =>
  `the ${contrast === 'high' ? 'high-contrast ' : ''}${scheme} theme of ${quote(palette)}`;

function listedCheck(pair: ContrastPair, tokens: Token[], look: Look, textRatio: number): Check {
  const fields = Array.isArray(pair) ? { foreground: pair[0], background: pair[1] } : pair;
  const { foreground, background, required = textRatio } = Object(fields);
  if (typeof required !== 'number' || !(required >= 1 && required <= 21)) {
    fail(`a pair's required ratio is ${quote(required)}. Use a number from 1 to 21.`);
  }
  const find = (path: unknown) =>
    tokens.find((token) => pathOf(token) === path) ??
    fail(
      `pairs names ${quote(path)}, but ${describe(look)} has no colour there. Give each pair as two whole paths, such as ["colors.link", "colors.background"].`,
    );
  return { foreground: find(foreground), background: find(background), required };
}

/** Returns what shows through a translucent token: the theme's own background. */
function backdrops(tokens: Token[], look: Look): (token: Token) => Rgba {
  const page = findPage(tokens);
  const blank = look.scheme === 'dark' ? BLACK : WHITE;
  return (token) => (token === page ? blank : over(tryRead(page?.value) ?? blank, blank));
}

/** Puts first the themes with the fewest settings changed, so that a pair is blamed on no more than it needs. */
function plainestFirst(themes: readonly AuditedTheme[]): AuditedTheme[] {
  const countOf = ({ settings = {} }: AuditedTheme) => Object.keys(settings).length;
  return [...themes].sort((a, b) => countOf(a) - countOf(b));
}

/** Every pair in every look, with its ratio, and the colours that are in none. */
export function measurePairs(
  themes: readonly AuditedTheme[],
  options: AuditOptions = {},
): Measurements {
  for (const key of Object.keys(options)) assertOneOf('audit option', key, ['level', 'pairs']);
  const { level = 'AA', pairs = [] } = options;
  assertOneOf('level', level, Object.keys(TEXT_RATIO));
  if (!Array.isArray(pairs)) fail(`pairs is ${quote(pairs)}. Use an array of pairs.`);
  const native = new Set<string>();
  const colors = new Set<string>();
  /** What each look has shown so far. Most settings change few colours, or none. */
  const seen = new Set<string>();
  const isNew = (...facts: unknown[]) => seen.size < seen.add(JSON.stringify(facts)).size;

  const distinct = plainestFirst(themes).flatMap(({ theme, ...rest }) => {
    const tokens = tokensOf(theme, MAX_DEPTH, true);
    return isNew(describe(rest.look), tokens) ? { ...rest, tokens } : [];
  });
  const named = distinct.map(({ tokens }) => tokens.filter(({ isInList }) => !isInList));
  const pairsByName = findPairsInAll(named);

  const measured = distinct.flatMap(({ tokens, look, settings }, index) => {
    for (const token of tokens) if (isColor(token)) colors.add(pathOf(token));
    const behind = backdrops(named[index]!, look);
    const found = pairsByName[index]!.map(({ isGraphic, ...pair }) => ({
      ...pair,
      required: isGraphic ? OUTLINE_RATIO : TEXT_RATIO[level],
    }));
    const listed = pairs.map((pair) => listedCheck(pair, tokens, look, TEXT_RATIO[level]));
    const labelOf = (check: Check) => `${pathOf(check.foreground)} on ${pathOf(check.background)}`;
    // A listed pair replaces the same pair found by name.
    const checks = new Map([...found, ...listed].map((check) => [labelOf(check), check]));
    const colorOf = (token: Token) => read(token.value, `${pathOf(token)} in ${describe(look)}`);

    return [...checks].flatMap(([label, { foreground, background, required }]) => {
      if (isNativeColor(foreground.value) || isNativeColor(background.value)) {
        native.add(label);
        return [];
      }
      const back = over(colorOf(background), behind(background));
      const front = over(colorOf(foreground), back);
      if (!isNew(describe(look), label, front, back)) return [];
      const ratio = ratioOf(front, back);
      const passing = ratio < required ? nearestPassing(front, back, required) : undefined;
      return {
        look,
        ...(settings && { settings }),
        foreground: pathOf(foreground),
        background: pathOf(background),
        ratio,
        required,
        suggestion: passing && write(passing),
        foregroundColor: write(front),
        backgroundColor: write(back),
      };
    });
  });

  if (native.size) {
    warn(`these pairs hold native colours, so they are unchecked: ${[...native].join(', ')}.`);
  }
  const checked = new Set(measured.flatMap((pair) => [pair.foreground, pair.background]));
  return {
    pairs: measured,
    checked: [...colors].filter((path) => checked.has(path)),
    unchecked: [...colors].filter((path) => !checked.has(path)),
  };
}
