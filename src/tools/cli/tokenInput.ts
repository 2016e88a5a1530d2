import { obtain } from '../collections';
import { runImport, type ImportResult } from '../tokens/importTokens';
import type { ImportOptions } from '../tokens/options';
import type { TokenNote } from '../tokens/report';
import type { Arguments, Flags } from './command';
import { painterFor, printable, tell, wrapList } from './terminal';

export const tokenFlags: Flags = {
  light: { value: '<mode>', help: 'The mode or file that is the light theme.' },
  dark: { value: '<mode>', help: 'The mode or file that is the dark theme.' },
  pick: { value: '<axis>=<mode>', help: 'Hold an axis at one mode. Can be repeated.' },
  setting: { value: '<axis>', help: 'Write an axis as a setting for the person. Can be repeated.' },
  scheme: {
    value: '<name>=<light|dark>',
    help: 'Say which a mode or a palette is. Can be repeated.',
  },
  rem: {
    value: '<pixels>',
    help: "The size of 1rem. Default: a style sheet's root font size, or 16.",
  },
  'size-unit': { value: '<px|rem>', help: "The unit of a bare number in Style Dictionary's size." },
  'skip-broken': { help: 'Leave out the tokens whose alias is broken, and import the rest.' },
};

/** A reason that more tokens share is printed once, above their names. */
const MOST_REPEATS = 20;

function tellReport({ decisions, skipped, warnings }: ImportResult) {
  const paint = painterFor(process.stderr);
  const list = (title: string, notes: readonly TokenNote[]) => {
    const paths = new Map<string, string[]>();
    for (const { path, reason } of notes) obtain(paths, reason, () => []).push(path);
    const lines = notes.flatMap(({ path, reason }) => {
      const alike = paths.get(reason)!;
      if (alike.length <= MOST_REPEATS) return `  ${printable(path)}: ${paint('dim', reason)}`;
      if (path !== alike[0]) return [];
      return `  Each of these ${alike.length}: ${paint('dim', reason)}\n${wrapList(alike, '    ')}`;
    });
    if (lines.length)
      tell(`${paint('yellow', `${title} (${lines.length}):`)}\n${lines.join('\n')}`);
  };
  tell(decisions.map(printable).join('\n  '));
  list('Left out', skipped);
  list('Check these', warnings);
}

/** Imports the files on the command line, and says what was decided and what was left out. */
export function importOperands(given: Arguments, onOpen?: (file: string) => void): ImportResult {
  const options = {
    light: given.text('light'),
    dark: given.text('dark'),
    pick: Object.fromEntries(given.pairs('pick')),
    rem: given.number('rem'),
    schemes: Object.fromEntries(given.pairs('scheme')),
    settings: given.all('setting'),
    sizeUnit: given.text('size-unit'),
    skipBroken: given.has('skip-broken'),
  };
  // The importer checks each value.
  const result = runImport(given.operands, options as ImportOptions, onOpen);
  tellReport(result);
  return result;
}
