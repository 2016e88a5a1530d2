const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

const LINE_WIDTH = 116;

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Names from a file may hold control characters, which a terminal would obey. */
export const printable = (text: string): string =>
  text.replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** Names with commas between them, on as few lines as fit a terminal. */
export function wrapList(names: readonly string[], indent: string): string {
  const lines: string[] = [];
  for (const name of names.map(printable)) {
    if (lines.length && lines.at(-1)!.length + name.length < LINE_WIDTH)
      lines[lines.length - 1] += `, ${name}`;
    else lines.push(indent + name);
  }
  return lines.join(',\n');
}

function hasColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb';
}

export const painterFor = (stream: NodeJS.WriteStream): Paint =>
  hasColor(stream)
    ? (style, text) => `\x1b[${CODES[style]}m${printable(text)}\x1b[0m`
    : (_, text) => printable(text);

/** Prints a result. */
export const print = (text: string): void => void process.stdout.write(`${text}\n`);

/** Prints anything else, to standard error, so that a result can be piped. */
export const tell = (text: string): void => void process.stderr.write(`${text}\n`);

export function tellError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  tell(
    `${painterFor(process.stderr)('red', 'Error:')} ${printable(message.replace(/^Livery: /, ''))}`,
  );
}

/** Waits until all that was printed has left the process. */
export const flush = (): Promise<unknown> =>
  Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
  );
