import { checkDepth } from '../limits';
import { Reference, Template } from '../model';
import { closingBracket, splitOutsideBrackets } from '../values/brackets';

/** Cuts text at each outermost call of a function, and hands `read` what is in its brackets. */
export function splitAtCalls<Piece>(
  text: string,
  call: RegExp,
  read: (inside: string) => Piece,
): (string | Piece)[] {
  const pieces: (string | Piece)[] = [];
  let offset = 0;
  for (const { 0: name, index } of text.matchAll(call)) {
    if (index < offset) continue;
    const end = closingBracket(text, index + name.length - 1);
    pieces.push(text.slice(offset, index), read(text.slice(index + name.length, end)));
    offset = end + 1;
  }
  return [...pieces, text.slice(offset)].filter((piece) => piece !== '');
}

/** Takes one side of each `light-dark()`. */
export function pickScheme(text: string, scheme: 'light' | 'dark'): string {
  const pick = (inside: string) => splitOutsideBrackets(inside, ',')[scheme === 'dark' ? 1 : 0];
  return splitAtCalls(text, /\blight-dark\(/gi, pick).join('');
}

/** Turns each `var()` in a value into a `Reference`, to the name that `nameOf` gives. */
export function withVariables(
  text: string,
  where: string,
  nameOf: (written: string) => string,
  depth = 0,
): unknown {
  checkDepth(depth, where);
  const pieces = splitAtCalls(text, /(?:\bvar|--theme)\(/gi, (inside) => {
    const comma = inside.indexOf(',');
    if (comma < 0) return new Reference(nameOf(inside.trim()));
    const fallback = withVariables(inside.slice(comma + 1).trim(), where, nameOf, depth + 1);
    return new Reference(nameOf(inside.slice(0, comma).trim()), [], fallback);
  });
  return pieces.length > 1 ? new Template(pieces) : (pieces[0] ?? '');
}
