import { isGroup, isNativeColor, MAX_DEPTH } from '../../core/base/values';
import { tryRead } from '../rgba';

/** A string or native colour in a theme. */
export interface Token {
  readonly path: readonly string[];
  readonly value: unknown;
  /** In an array, where it has a number and no name. */
  readonly isInList?: boolean;
}

/**
 * A path as lower-case words, so that `primaryForeground`, `primary-foreground` and
 * `primary.foreground` are one name, and `primary.DEFAULT` is `primary`.
 */
export const nameOf = (path: readonly string[]): string =>
  path
    .join(' ')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[-_ ]+/g, ' ')
    .toLowerCase()
    .trim()
    .replace(/( (default|main))+$/, '');

/** Every token that may be a colour, down to `depth` levels. Default props are not tokens. */
export function tokensOf(theme: unknown, depth: number = MAX_DEPTH, withLists = false): Token[] {
  const tokens: Token[] = [];
  const visit = (value: unknown, path: string[], parents: unknown[]) => {
    if (typeof value === 'string' || isNativeColor(value)) {
      tokens.push({ path, value, isInList: parents.some(Array.isArray) });
    } else if (
      (isGroup(value) || (withLists && Array.isArray(value))) &&
      path.length < depth &&
      !parents.includes(value)
    ) {
      for (const [key, member] of Object.entries(value)) {
        if (path.length || key !== 'components') {
          visit(member, [...path, key], [...parents, value]);
        }
      }
    }
  };
  visit(theme, [], []);
  return tokens;
}

export const isColor = ({ value }: Token): boolean =>
  isNativeColor(value) || tryRead(value) !== undefined;

/** Tokens by name. Where two share a name, the one nearer the top has it. */
export function byName(tokens: readonly Token[]): Map<string, Token> {
  const named = new Map<string, Token>();
  for (const token of tokens) {
    const name = nameOf(token.path);
    if (token.path.length < (named.get(name)?.path.length ?? Infinity)) named.set(name, token);
  }
  return named;
}

export const pathOf = (token: Token): string => token.path.join('.');
