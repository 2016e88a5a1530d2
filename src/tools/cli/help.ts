import type { Command } from './command';
import { painterFor } from './terminal';

const PROGRAM = 'npx react-native-livery';

function table(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length)) + 2;
  return rows.map(
    ([left, right]) => left.padEnd(width) + right.replaceAll('\n', `\n  ${' '.repeat(width)}`),
  );
}

const section = (title: string, lines: readonly string[]) =>
  [painterFor(process.stdout)('bold', title), ...lines.map((line) => `  ${line}`)].join('\n');

const examples = (lines: readonly string[]) =>
  section(
    'Examples',
    lines.map((line) => `${PROGRAM} ${line}`),
  );

const EXIT_STATUS =
  'Exits 0 when all is well, 1 when an audit or --check fails, and 2 on bad input.';

export const overview = (commands: Readonly<Record<string, Command>>): string =>
  [
    'Makes and checks themes for react-native-livery.',
    section('Usage', [`${PROGRAM} <command> [flags]`]),
    section(
      'Commands',
      table(Object.entries(commands).map(([name, { summary }]) => [name, summary])),
    ),
    section(
      'Flags',
      table([
        ['-h, --help', "Show this, or a command's flags."],
        ['-v, --version', 'Show the version.'],
      ]),
    ),
    examples(Object.values(commands).map((command) => command.examples[0]!)),
    EXIT_STATUS,
  ].join('\n\n');

export function helpFor(name: string, command: Command): string {
  const flags = Object.entries(command.flags).map(
    ([flag, { value, short, help }]) =>
      [`${short ? `-${short}, ` : ''}--${flag}${value ? ` ${value}` : ''}`, help] as const,
  );
  return [
    command.summary,
    section('Usage', [`${PROGRAM} ${name} ${command.operands} [flags]`]),
    section('Flags', table(flags)),
    examples(command.examples),
    EXIT_STATUS,
  ].join('\n\n');
}
