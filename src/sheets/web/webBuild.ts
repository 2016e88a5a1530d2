import { lookGrid } from '../../css/lookGrid';
import type { Chooser } from '../../css/toggles';
import type { Build } from '../cache/compiler';
import { literalBuild } from '../cache/literalBuild';
import type { Run } from '../cache/watchedFactory';
import type { Moment } from '../cache/world';
import { columnAt, isSameColumn } from './columns';
import { agreesAt, everyCase, recalling, type Cases } from './everyCase';

/** As a rule it has every case that a page can show with no render. Without `cases`, only the one shown. */
export interface WebBuild extends Build {
  readonly cases?: Cases;
  /** Takes a value for each of `sheets`. */
  readonly choose?: Chooser;
}

/** Whether the page cannot choose between looks in CSS. */
const cannotChoose = ({ scope, isInitial }: Moment) =>
  scope.store.device.lacksCssVariables ||
  // Only a provider prints the rules that choose, and hydration must know the server's palettes.
  (isInitial && !(scope.page && scope.store.server.isKnown()));

/** While a slider sends one value after another, it is not worth building the looks that are not shown. */
const buildsOnlyShown = (moment: Moment) =>
  moment.snapshot.themes.isSliderDragging || cannotChoose(moment);

const gridAt = ({ scope, snapshot }: Moment) =>
  lookGrid(scope.store.device.id, snapshot.themes.registry, scope);

function everyCaseBuild(cases: Cases): WebBuild {
  const { grid, sheets, positions, columns } = cases;
  return {
    cases,
    sheets,
    choose: (values) =>
      grid.chooseByWidth(positions.map((rows) => grid.choose(rows.map((at) => values[at]!)))),
    holds(moment) {
      const { themes, look } = moment.snapshot;
      if (grid !== gridAt(moment) || cannotChoose(moment)) return false;
      return themes.isSliderDragging
        ? agreesAt(cases, grid.rowOf(look), moment)
        : columns.every(([path, column]) => isSameColumn(column, columnAt(path, moment)));
    },
    realAt({ snapshot: { themes, look }, window }) {
      const { breakpoints } = themes.registry;
      const width = positions[1] ? breakpoints.findIndex(([is]) => is === window().breakpoint) : 0;
      return sheets[positions[width]![grid.rowOf(look)]!];
    },
  };
}

const onlyShownBuild = (literal: Build): WebBuild => ({
  ...literal,
  holds: (moment) => buildsOnlyShown(moment) && literal.holds(moment),
});

export function webBuild(moment: Moment, run: Run, earlier: readonly WebBuild[]): WebBuild {
  if (buildsOnlyShown(moment)) return onlyShownBuild(literalBuild(moment, run, []));
  const other = earlier.find(({ cases, isPinned }) => cases && !isPinned)?.cases;
  const isOtherGrid = other && other.grid !== gridAt(moment);
  return everyCaseBuild(everyCase(moment, isOtherGrid ? recalling(other, run) : run));
}
