import { fail } from '../core/base/errors';
import type { Tokens } from '../core/base/values';
import { over } from './blend';
import { blackOrWhiteOn, ratioOf, TEXT_RATIO } from './contrast';
import { findPairs } from './names/findPairs';
import { findAccent, findPage } from './names/findRoles';
import { isColor, nameOf, tokensOf, type Token } from './names/tokens';
import { forReactNative, read, tryRead, WHITE, write } from './rgba';
import { makeReadable, shade, SHADE_CHROMA, toLch } from './shades';

/** What themes call their brand colour, the likeliest first. */
const PRIMARY_NAMES = ['primary', 'tint', 'brand', 'accent'];

const SHADES = /^(on )?primary (container|fixed)|^on primary$|^inverse primary$|^surface tint$/;
const COPIES = /^(tint|ring|link|tab icon selected|surface tint)$/;

const roleOf = (token: Token) => nameOf(token.path).replace(/^(colou?rs?|palette) /, '');

function setAt(group: Tokens, [key = '', ...rest]: readonly string[], value: string): Tokens {
  return { ...group, [key]: rest.length ? setAt(group[key] as Tokens, rest, value) : value };
}

/** A copy of `theme` with another brand colour, its shades to match, and readable text on each. */
export function withPrimary<Theme extends object>(theme: Theme, color: string): Theme {
  const brand = read(color);
  const tokens = tokensOf(theme).filter(isColor);
  const primary =
    PRIMARY_NAMES.map((name) => tokens.find((token) => roleOf(token) === name)).find(Boolean) ??
    findAccent(tokens, over(tryRead(findPage(tokens)?.value) ?? WHITE, WHITE)) ??
    fail(
      `withPrimary found no brand colour to replace. Give the theme one of ${PRIMARY_NAMES.join(', ')}, under colors or at the top.`,
    );
  const text = forReactNative(color, brand);

  const changes = new Map<Token, string>([[primary, text]]);
  for (const token of tokens) {
    const old = tryRead(token.value);
    if (COPIES.test(roleOf(token)) && token.value === primary.value) changes.set(token, text);
    else if (old && SHADES.test(roleOf(token))) {
      changes.set(token, write(shade(brand, toLch(old).l, SHADE_CHROMA)));
    }
  }

  const current = (token: Token) => tryRead(changes.get(token) ?? token.value);
  for (const { foreground, background } of findPairs(tokens)) {
    if (!changes.has(background)) continue;
    const back = over(current(background)!, WHITE);
    const [front, oldFront, oldBack] = [
      current(foreground),
      tryRead(foreground.value),
      tryRead(background.value),
    ];
    // A theme that met AAA, such as a high-contrast one, still does where the brand allows.
    const wasAaa = oldFront && oldBack && ratioOf(oldFront, over(oldBack, WHITE)) >= TEXT_RATIO.AAA;
    const required = wasAaa ? TEXT_RATIO.AAA : TEXT_RATIO.AA;
    if (front && ratioOf(front, back) >= required) continue;
    const isShade = front && background !== primary;
    changes.set(
      foreground,
      write(isShade ? makeReadable(front, back, required) : blackOrWhiteOn(back)),
    );
  }

  let result = theme as Tokens;
  for (const [{ path }, value] of changes) result = setAt(result, path, value);
  return result as Theme;
}
