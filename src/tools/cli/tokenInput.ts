import { runImport, type ImportResult } from '../tokens/importTokens';
import type { TokenNote } from '../tokens/report';
import type { Arguments, Flags } from './command';
import { painterFor, printable, tell } from './terminal';

export const tokenFlags: Flags = {
  light: { value: '<mode>', help: 'The mode or file that is the light theme.' },
  dark: { value: '<mode>', help: 'The mode or file that is the dark theme.' },
  pick: { value: '<axis>=<mode>', help: 'Hold an axis at one mode. Can be repeated.' },
  rem: { value: '<pixels>', help: 'The size of 1rem. Default: 16.' },
};

function tellReport({ decisions, skipped, warnings }: ImportResult) {
  const paint = painterFor(process.stderr);
  const list = (title: string, notes: readonly TokenNote[]) => {
    const lines = notes.map(({ path, reason }) => `  ${printable(path)}: ${paint('dim', reason)}`);
    if (lines.length)
      tell(`${paint('yellow', `${title} (${lines.length}):`)}\n${lines.join('\n')}`);
  };
  tell(decisions.map(printable).join('\n  '));
  if (decisions.length > 1) tell(paint('dim', '  --light, --dark and --pick overrule this.'));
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
  };
  const result = runImport(given.operands, options, onOpen);
  tellReport(result);
  return result;
}
