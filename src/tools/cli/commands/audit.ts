import { themesIn, type AuditedTheme } from '../../../color/auditedThemes';
import { measurePairs, type AuditOptions, type Measurements } from '../../../color/measurePairs';
import { assertOneOf, fail } from '../../../core/base/errors';
import { HTML_SIGNATURE, htmlReport } from '../audit/htmlReport';
import { findLightPages } from '../audit/lightPages';
import { fails } from '../audit/results';
import { coverageReport, textReport } from '../audit/textReport';
import { Status, type Arguments, type Command } from '../command';
import { painterFor, print, printable, tell } from '../terminal';
import { importOperands, tokenFlags } from '../tokenInput';
import { writeFile } from '../writeFile';

const PAIR_SAMPLE = '--pair colors.link=colors.background';

const isModule = (file: string) => /\.[cm]?[jt]sx?$/i.test(file);

async function load(given: Arguments): Promise<AuditedTheme[]> {
  const file = given.operands.find(isModule);
  if (file === undefined) return themesIn(importOperands(given).theme);
  if (given.operands.length > 1) fail(`${file} is a module, so it must be audited by itself.`);
  const stray = Object.keys(tokenFlags).find(given.has);
  if (stray) fail(`--${stray} applies to token files, and ${file} is a module. Drop the flag.`);
  // Only a module needs the TypeScript compiler, which is slow to load.
  const { themesOfModule } = await import('../audit/themesOfModule');
  return themesOfModule(file);
}

function measure(themes: readonly AuditedTheme[], options: AuditOptions): Measurements {
  try {
    return measurePairs(themes, options);
  } catch (error) {
    // The library's messages point to its own options.
    const message = (error as Error).message
      .replace('Livery: pairs', '--pair')
      .replace(/Give each pair as .*/, `Use ${PAIR_SAMPLE}`);
    throw new Error(message);
  }
}

export const auditCommand: Command = {
  operands: '<theme module, or token files>',
  summary: 'Check the contrast of every pair of colours in every look.',
  flags: {
    level: { value: '<AA|AAA>', help: 'The WCAG 2 level: text needs 4.5:1 or 7:1. Default: AA.' },
    pair: {
      value: '<text>=<background>',
      help: 'Check these two token paths too. Can be repeated.',
    },
    json: { help: 'Print the failures as JSON.' },
    html: { value: '<file>', help: 'Write a page that shows every pair.' },
    force: { help: 'Replace a page that this command did not write.' },
    ...tokenFlags,
  },
  examples: [
    'audit theme.ts --html report.html',
    'audit global.css --level AAA --json',
    'audit constants/theme.ts --pair tint=background',
  ],
  async run(given) {
    if (!given.operands.length) fail('name a theme module or token files, as in: audit theme.ts');
    const level = (given.text('level')?.toUpperCase() ?? 'AA') as 'AA' | 'AAA';
    assertOneOf('level', level, ['AA', 'AAA']);
    const themes = await load(given);
    const measured = measure(themes, { level, pairs: given.pairs('pair') });
    const { pairs } = measured;
    if (!pairs.length) {
      tell(coverageReport(measured));
      fail(
        `the audit found no pair of colours that it can check. Name them as onX and X, xForeground and x, or text and background, or use ${PAIR_SAMPLE}.`,
      );
    }
    const failures = pairs.filter(fails);

    const lightPages = findLightPages(themes, pairs);
    print(
      given.has('json') ? JSON.stringify(failures, null, 2) : textReport(pairs, level, lightPages),
    );
    if (given.has('json')) for (const { message } of lightPages) tell(printable(message));
    tell(coverageReport(measured));
    const page = given.text('html');
    if (page !== undefined) {
      writeFile(
        page,
        htmlReport(measured, level, given.operands),
        HTML_SIGNATURE,
        given.has('force'),
      );
      tell(painterFor(process.stderr)('green', `Wrote ${page}.`));
    }
    return failures.length ? Status.failed : Status.ok;
  },
};
