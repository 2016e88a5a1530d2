import { fail, quote } from '../../core/base/errors';
import { SIGNATURE } from '../tokens/output/printModule';
import { Status, type Arguments, type Flags } from './command';
import { painterFor, print, tell } from './terminal';
import { readExisting, writeFile } from './writeFile';

export const outputFlags: Flags = {
  out: {
    value: '<file.ts>',
    short: 'o',
    help: 'Write the theme there. Without it, print the theme.',
  },
  check: { help: 'Write nothing; exit 1 if --out is not up to date.' },
  force: { help: 'Replace a file that this command did not write.' },
};

/** Checks the output flags at once, and returns the function that does what they ask with a module. */
export function outputFor(given: Arguments): (code: string) => number {
  const out = given.text('out');
  const paint = painterFor(process.stderr);
  if (out !== undefined && !/\.[cm]?tsx?$/i.test(out)) {
    fail(`--out is ${quote(out)}, but the theme is TypeScript. Name a .ts file.`);
  }
  for (const flag of ['check', 'watch']) {
    if (out === undefined && given.has(flag)) fail(`--${flag} needs a file. Add --out theme.ts.`);
  }
  return (code) => {
    if (out === undefined) print(code.trimEnd());
    else if (given.has('check') && readExisting(out) !== code) {
      const state = readExisting(out) === undefined ? 'does not exist' : 'is out of date';
      tell(paint('red', `${out} ${state}. Run the same command without --check.`));
      return Status.failed;
    } else {
      const isWritten = writeFile(out, code, SIGNATURE, given.has('force'));
      tell(paint('green', isWritten ? `Wrote ${out}.` : `${out} is up to date.`));
    }
    return Status.ok;
  };
}
