import { fail } from '../../../core/base/errors';
import { HTML_SIGNATURE, htmlReport } from '../adopt/htmlReport';
import { showProgress } from '../adopt/progress';
import { textReport } from '../adopt/textReport';
import { Status, type Command } from '../command';
import { painterFor, print, tell } from '../terminal';
import { writeFile } from '../writeFile';

export const adoptCommand: Command = {
  operands: '<folders>',
  summary: 'Give an app with hard-coded colours a theme and a dark mode.',
  flags: {
    write: { help: 'Write the theme and rewrite the files. Without it, only report.' },
    check: { help: 'Exit 1 if any colour does not follow the theme.' },
    theme: {
      value: '<file>',
      help: "The theme's module. Default: theme.ts or theme.js in the folder.",
    },
    json: { help: 'Print the report as JSON.' },
    html: { value: '<file>', help: 'Write a page that shows the tokens, light beside dark.' },
    force: { help: 'Write even if git shows uncommitted changes.' },
  },
  examples: ['adopt src --write', 'adopt src --html tokens.html', 'adopt app components --check'],
  async run(given) {
    if (!given.operands.length) fail("name the folder of your app's code, as in: adopt src");
    const isWriting = given.has('write');
    if (isWriting && given.has('check'))
      fail('--check changes nothing, so it cannot go with --write. Drop one.');
    // Only this command needs Babel's parser, which is slow to load.
    const { planAdoption, carryOut, checkWritable } = await import('../../adopt');
    const plan = planAdoption(given.operands, given.text('theme'), showProgress);
    const { report } = plan;
    const paint = painterFor(process.stderr);
    if (isWriting) checkWritable(plan, given.has('force'));
    else if (plan.clash && plan.files.size) tell(paint('yellow', plan.clash));

    // First, since nothing may fail once the app has changed.
    const page = given.text('html');
    if (page !== undefined) {
      writeFile(page, htmlReport(report, isWriting), HTML_SIGNATURE, false);
      tell(paint('green', `Wrote ${page}.`));
    }
    const warning = isWriting && (await carryOut(plan, showProgress));
    if (warning) tell(paint('yellow', warning));

    print(
      given.has('json')
        ? JSON.stringify({ isWritten: isWriting, ...report }, null, 2)
        : textReport(report, isWriting),
    );
    return given.has('check') && report.changes.length + report.leftovers.length
      ? Status.failed
      : Status.ok;
  },
};
