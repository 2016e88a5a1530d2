import { fail, quote } from '../../core/base/errors';
import { toArray, unique } from '../collections';
import { readSources } from './formats';
import { createCompute } from './looks/compute';
import { decideLooks } from './looks/decide';
import { readOverrides } from './looks/overrides';
import { departing, describeDeparture, findDepartures, noteEntangled } from './looks/settingLooks';
import type { Axis } from './model';
import { checkOptions, type ImportOptions } from './options';
import { buildThemes, refuseBrokenAliases } from './output/buildThemes';
import { printModule } from './output/printModule';
import { buildSettings, toSetting } from './output/settings';
import { toOptions, type ImportedTheme } from './output/toOptions';
import { createReader } from './read/reader';
import { createReport, plural, type TokenNote } from './report';

export interface ImportResult {
  /** A TypeScript module whose default export is `theme`. */
  readonly code: string;
  /** The options for `createTheming`. */
  readonly theme: ImportedTheme;
  /** The format that was found, and what became of each axis. */
  readonly decisions: readonly string[];
  /** What is in the source and not in the theme. */
  readonly skipped: readonly TokenNote[];
  /** What is in the theme, but was changed or filled in. */
  readonly warnings: readonly TokenNote[];
  /** The absolute path of every file that was read. */
  readonly files: readonly string[];
}

/** `pick` finds an axis by name, so no two may share one. */
function nameApart(axes: readonly { name: Axis['name'] }[]) {
  const seen = new Map<string, number>();
  for (const axis of axes) {
    const count = (seen.get(axis.name) ?? 0) + 1;
    seen.set(axis.name, count);
    if (count > 1) axis.name += count;
  }
}

/**
 * Reads design tokens from files or folders, and makes themes of them. It tells the format from
 * the content, writes nothing, and throws on input that it cannot read.
 */
export function importTokens(
  input: string | readonly string[],
  options?: ImportOptions,
): ImportResult {
  return runImport(input, options);
}

/** `onOpen` hears of each file, even in a run that fails, so that a watcher knows what to watch. */
export function runImport(
  input: string | readonly string[],
  options: ImportOptions = {},
  onOpen?: (file: string) => void,
): ImportResult {
  const inputs = toArray(input);
  if (!inputs.length || inputs.some((item) => typeof item !== 'string' || !item)) {
    fail(
      `importTokens got ${quote(input)}. Pass the path of a file or folder, or a list of paths.`,
    );
  }
  checkOptions(options);
  const report = createReport();
  const reader = createReader(report.warnings, onOpen);
  const sources = readSources(reader.openAll(inputs), { reader, report, options });
  const axes = sources.flatMap((source) => source.axes);
  nameApart(axes);

  const onMissing = options.skipBroken ? report.skipped.add.bind(report.skipped) : undefined;
  const rem = options.rem ?? sources.find((source) => source.rem)?.rem ?? 16;
  const compute = createCompute(sources, rem, onMissing);
  const overrides = readOverrides(axes, options);
  const looks = decideLooks(axes, overrides, compute, report.decisions);
  const departures = findDepartures(overrides.settings, looks);
  const computed = [
    ...looks.map(({ look, choice }) => ({ look, entries: compute(choice) })),
    ...departures.flatMap((departure) =>
      looks.map(({ look, choice }) => ({
        look,
        entries: compute(departing(choice, departure)),
        setting: describeDeparture(departure),
      })),
    ),
  ];
  if (!options.skipBroken) refuseBrokenAliases(computed);
  const { entries: built, count } = buildThemes(computed, report);
  const skipped = report.skipped.list();
  if (!count) {
    const reasons = skipped.slice(0, 5).map(({ path, reason }) => `\n  ${path}: ${reason}`);
    fail(
      `found no usable tokens in ${inputs.join(', ')}. Pass DTCG, Figma, Tokens Studio, Style Dictionary ` +
        `or Material Theme Builder JSON, or CSS custom properties.${reasons.join('')}`,
    );
  }

  const themesAt = (index: number) => built.slice(index * looks.length, (index + 1) * looks.length);
  const entries = themesAt(0);
  const changed = new Map(departures.map((departure, index) => [departure, themesAt(index + 1)]));
  const settings = buildSettings(
    overrides.settings,
    looks[0]!.choice,
    entries,
    changed,
    report.warnings,
  );
  noteEntangled(departures, looks, compute, report.warnings);
  const otherThemes = built.slice(looks.length).map(({ theme }) => theme);

  const files = reader.files();
  const formats = unique(sources.map(({ format }) => format)).join(' and ');
  const summary = `Read ${plural(files.length, 'file')} as ${formats}: ${plural(count, 'token')} in ${plural(looks.length, 'look')}.`;
  return {
    code: printModule(entries, 'from design tokens', { settings, otherThemes }),
    theme: {
      ...toOptions(entries),
      ...(settings.length > 0 && {
        settings: Object.fromEntries(settings.map((table) => [table.name, toSetting(table)])),
      }),
    },
    decisions: [summary, ...report.decisions],
    skipped,
    warnings: report.warnings.list(),
    files,
  };
}
