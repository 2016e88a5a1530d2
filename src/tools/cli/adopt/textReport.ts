import type { Place, Report } from '../../adopt/report/report';
import { groupBy } from '../../collections';
import { painterFor, printable } from '../terminal';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

const placeLine = ({ file, line, code }: Place) => printable(`  ${file}:${line}  ${code}`);

export function summaryOf(
  { changes, leftovers, files, tokens, theme }: Report,
  isWritten: boolean,
): string {
  const left = leftovers.length
    ? `${counted(leftovers.length, 'place')} ${leftovers.length === 1 ? 'is' : 'are'} left for you.`
    : 'Nothing is left over.';
  if (!changes.length)
    return leftovers.length
      ? `There is nothing to convert. ${left}`
      : 'Every colour follows the theme.';
  const what = `${counted(changes.length, 'use')} of a colour, in ${counted(files.length, 'file')}, to ${counted(tokens.length, 'token')} in ${theme}`;
  return `${isWritten ? 'Converted' : 'Can convert'} ${what}. ${left}`;
}

export function textReport(report: Report, isWritten: boolean): string {
  const paint = painterFor(process.stdout);
  const { changes, leftovers, files, nextSteps } = report;
  const section = (title: string, lines: readonly string[]) =>
    lines.length ? [[paint('bold', title), ...lines].join('\n')] : [];
  const counts = groupBy(changes, ({ file }) => file);
  const steps = isWritten
    ? nextSteps
    : changes.length
      ? ['Run this again with --write to convert them.']
      : [];
  return [
    ...(isWritten
      ? section(
          'Changed',
          files.map(
            (file) =>
              printable(`  ${file}`) +
              (counts.has(file)
                ? paint('dim', `  ${counted(counts.get(file)!.length, 'colour')}`)
                : ''),
          ),
        )
      : section(
          'These do not follow the theme',
          changes.map((change) => placeLine(change) + paint('dim', ` → ${change.becomes}`)),
        )),
    ...[...groupBy(leftovers, ({ advice }) => advice)].flatMap(([advice, places]) =>
      section(`Left over: ${advice}`, places.map(placeLine)),
    ),
    paint(
      leftovers.length || (changes.length && !isWritten) ? 'yellow' : 'green',
      summaryOf(report, isWritten),
    ),
    ...section(
      'Next',
      steps.map((step, index) => printable(`  ${index + 1}. ${step}`)),
    ),
  ].join('\n\n');
}
