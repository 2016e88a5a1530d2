import { fail, quote } from '../../../core/base/errors';
import { SCHEMES, type Scheme } from '../../../core/themes/look';
import { unique } from '../../collections';
import type { Axis } from '../model';
import { fold } from '../names';
import type { ImportOptions } from '../options';

/** The caller's say, matched to the input's axes and modes. */
export interface Overrides {
  readonly picks: ReadonlyMap<Axis, string>;
  /** The axes that become settings. */
  readonly settings: readonly Axis[];
  /** The modes that are the default palette's light and dark themes. */
  readonly schemes: readonly { scheme: Scheme; axis: Axis; mode: string }[];
  /** The scheme that the caller gave a mode or a palette of this name. */
  schemeOf(name: string): Scheme | undefined;
  /** Throws if the caller gave a scheme to a name that nothing has asked about. */
  checkSchemes(): void;
}

const findMode = ({ modes }: Axis, wanted: string) =>
  modes.find((mode) => mode === wanted) ??
  modes.find((mode) => fold(mode) === fold(wanted.replace(/^.*[\\/]|(\.tokens)?\.json$/g, ''))) ??
  modes.find((mode) => fold(mode) === fold(wanted));

function search(axes: readonly Axis[], axisName: string | undefined, wanted: string, what: string) {
  for (const axis of axes) {
    const mode =
      (axisName === undefined || fold(axis.name) === fold(axisName)) && findMode(axis, wanted);
    if (mode) return { axis, mode };
  }
  const valid = axes.map(({ name, modes }) => `\n  ${name}: ${modes.join(', ')}`).join('');
  const given = quote(axisName === undefined ? wanted : `${axisName}=${wanted}`);
  return fail(
    `${what} ${given} matches no mode. ${valid ? `The input has:${valid}` : 'The input has only one.'}`,
  );
}

function findAxis(axes: readonly Axis[], wanted: string): Axis {
  const varying = axes.filter(({ modes }) => modes.length > 1);
  const valid = varying.map(({ name }) => name).join(', ');
  return (
    varying.find(({ name }) => fold(name) === fold(wanted)) ??
    fail(
      `setting ${quote(wanted)} matches no axis. ${valid ? `Use one of: ${valid}.` : 'The input has none.'}`,
    )
  );
}

export function readOverrides(axes: readonly Axis[], options: ImportOptions): Overrides {
  const picked = Object.entries(options.pick ?? {}).map(([name, mode]) =>
    search(axes, name, mode, 'pick'),
  );
  const schemes = SCHEMES.flatMap((scheme) => {
    const [, axisName, mode] = /^(?:([^=]+)=)?(.*)$/s.exec(options[scheme] ?? '')!;
    return options[scheme] === undefined
      ? []
      : { scheme, ...search(axes, axisName, mode!, scheme) };
  });
  const picks = new Map(picked.map(({ axis, mode }) => [axis, mode]));
  for (const { scheme, axis, mode } of schemes) {
    if (picks.has(axis) && picks.get(axis) !== mode) {
      fail(
        `${scheme} asks for ${quote(mode)}, but pick holds ${axis.name} at ${quote(picks.get(axis))}. Drop one.`,
      );
    }
  }
  const given = Object.entries(options.schemes ?? {});
  const asked = new Map<string, string>();
  return {
    picks,
    settings: unique((options.settings ?? []).map((name) => findAxis(axes, name))),
    schemes,
    schemeOf(name) {
      asked.set(fold(name), name);
      return given.find(([other]) => fold(other) === fold(name))?.[1];
    },
    checkSchemes() {
      const [stray] = given.find(([name]) => !asked.has(fold(name))) ?? [];
      if (stray === undefined) return;
      const valid = [...asked.values()].join(', ');
      fail(`scheme ${quote(stray)} matches no mode or palette. Use one of: ${valid}.`);
    },
  };
}
