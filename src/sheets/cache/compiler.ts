import type { Scope } from '../../core/store/scope';
import type { ServerPage } from '../../core/store/serverPage';
import type { Factory, Sheet } from './sheet';
import type { Run } from './watchedFactory';
import type { Moment } from './world';

/** The results of running a factory: in one theme on native, and in every theme on the web. */
export interface Build {
  /** There is none where the factory threw. */
  readonly sheets: readonly (Sheet | undefined)[];
  /** Its sheets hold code, so it is good only for the theme and the window that it was made in. */
  readonly isPinned?: boolean;
  /** Whether all that the factory read is the same at this moment. */
  holds(moment: Moment): boolean;
  /** What the factory returns at such a moment. Nothing, if it throws. */
  realAt(moment: Moment): Sheet | undefined;
}

export interface Found<Built extends Build = Build> {
  readonly moment: Moment;
  readonly build: Built;
  readonly real: Sheet;
}

/** Gives nothing where the factory has to be run with a component's whole props. */
export type Find<Built extends Build = Build> = (isInitial: boolean) => Found<Built> | undefined;

/** Makes of a build the sheet that the components of one scope get. */
export interface Presenter {
  get(isInitial: boolean): Sheet | undefined;
  /** As that of a `Source`. */
  count?(sheet: Sheet, change: 1 | -1): void;
}

/** What differs between the platforms. */
export interface SheetCompiler<Built extends Build = Build> {
  build(moment: Moment, run: Run, earlier: readonly Built[]): Built;
  present(find: Find<Built>, scope: Scope, factory: Factory): Presenter;
  /** On the web, for each provider. `id` is its instance's. */
  createPage?(id: string): ServerPage;
}
