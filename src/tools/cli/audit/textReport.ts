import type { ContrastCoverage, MeasuredPair } from '../../../color/measurePairs';
import { painterFor, printable, wrapList } from '../terminal';
import type { LightPage } from './lightPages';
import { byLook, coverageOf, fails, NO_SUGGESTION, showRatio, verdict } from './results';

/** Each failing pair under its look, then the verdict. */
export function textReport(
  pairs: readonly MeasuredPair[],
  level: string,
  lightPages: readonly LightPage[],
): string {
  const paint = painterFor(process.stdout);
  const describe = (pair: MeasuredPair) => {
    const { foreground, background, foregroundColor, backgroundColor, suggestion } = pair;
    const advice = suggestion ? `${paint('green', suggestion)} passes.` : NO_SUGGESTION;
    return (
      `  ${paint('red', showRatio(pair.ratio))}  ${printable(`${foreground} on ${background}`)}\n` +
      `          ${foregroundColor} on ${backgroundColor} needs ${pair.required}:1. ${advice}`
    );
  };
  const failures = pairs.filter(fails);
  const explained = new Set(lightPages.flatMap((page) => page.pairs));
  const causes = lightPages.map(({ message }) => paint('red', message));
  const sections = byLook(failures.filter((pair) => !explained.has(pair))).map(([look, own]) =>
    [paint('bold', look), ...own.map(describe)].join('\n'),
  );
  return [
    ...causes,
    ...sections,
    paint(failures.length ? 'red' : 'green', verdict(pairs, level)),
  ].join('\n\n');
}

/** How many colours were checked, and the rest by name. */
export function coverageReport(coverage: ContrastCoverage): string {
  const { unchecked } = coverage;
  if (!unchecked.length) return coverageOf(coverage);
  const heading = painterFor(process.stderr)('yellow', `Not checked (${unchecked.length}):`);
  return `${coverageOf(coverage)} --pair adds more.\n${heading}\n${wrapList(unchecked, '  ')}`;
}
