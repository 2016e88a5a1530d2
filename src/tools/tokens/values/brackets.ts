/** The offset of the bracket that closes the one at `start`, or the text's length. */
export function closingBracket(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index;
  }
  return text.length;
}

/** Splits at each `separator` outside brackets, and trims. Empty pieces are dropped. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '(') index = closingBracket(text, index);
    else if (text[index] === separator || (separator === ' ' && !text[index]!.trim())) {
      pieces.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}
