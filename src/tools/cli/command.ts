import { parseArgs } from 'node:util';
import { fail, quote } from '../../core/base/errors';

export const Status = { ok: 0, failed: 1, badInput: 2 } as const;

export interface Flag {
  /** What follows the flag, as the help shows it. A flag without it is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

/** What was typed after the command's name. */
export interface Arguments {
  readonly operands: readonly string[];
  has(flag: string): boolean;
  /** Each value of a flag that can be repeated. */
  all(flag: string): readonly string[];
  text(flag: string): string | undefined;
  number(flag: string): number | undefined;
  /** Each value of a repeated `--flag name=value`. */
  pairs(flag: string): [string, string][];
}

export interface Command {
  readonly operands: string;
  readonly summary: string;
  readonly flags: Flags;
  readonly examples: readonly string[];
  /** Returns the exit status. */
  run(given: Arguments): number | Promise<number>;
}

export function parseArguments(args: readonly string[], flags: Flags): Arguments {
  const options = Object.entries(flags).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  // Strict mode would refuse the same things, without saying what is valid.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { name, rawName, value, inlineValue } of given) {
    const valid = Object.keys(flags).map((flag) => `--${flag}`);
    if (!Object.hasOwn(flags, name))
      fail(`unknown flag ${rawName}. Use one of ${valid.join(', ')}.`);
    const wanted = flags[name]!.value;
    if (wanted && (!value || (!inlineValue && value.startsWith('--'))))
      fail(`${rawName} needs a value: ${rawName} ${wanted}.`);
    if (!wanted && value !== undefined) fail(`${rawName} takes no value.`);
  }

  const all = (flag: string) =>
    given.flatMap(({ name, value = '' }) => (name === flag ? value : []));
  const text = (flag: string) => all(flag).at(-1);
  return {
    operands: positionals,
    has: (flag) => all(flag).length > 0,
    all,
    text,
    number(flag) {
      const value = text(flag);
      if (value === undefined) return undefined;
      return Number.isFinite(Number(value))
        ? Number(value)
        : fail(`--${flag} is ${quote(value)}. Use a number.`);
    },
    pairs: (flag) =>
      all(flag).map((pair) => {
        const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
        return name
          ? [name, value!]
          : fail(`--${flag} is ${quote(pair)}. Use --${flag} ${flags[flag]!.value}.`);
      }),
  };
}
