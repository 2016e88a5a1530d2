import { memoByObject } from '../../core/base/memo';
import { isEqual, type Tokens } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import type { Find, Found, Presenter, SheetCompiler } from '../cache/compiler';
import type { Factory, Sheet } from '../cache/sheet';
import { combineLooks, type CombinedSheet, type ToCss } from './combineLooks';
import { createHydrationReads } from './hydrationReads';
import { webBuild, type WebBuild } from './webBuild';

export interface PresentContext {
  factory: Factory;
  isInitial: boolean;
  scope: Scope;
  /** What the factory returns for the look that is shown. */
  real: Sheet;
  /** The real, current value of a style's property. */
  read(name: string, property: string): unknown;
}

export interface Presented {
  sheet: Sheet;
  isOnlyForHydration?: boolean;
  /** As that of a `Source`. */
  count?(change: 1 | -1): void;
}

/** What differs between react-native-web and React DOM. */
export interface WebRenderer {
  toCss: ToCss;
  /** What an element most likely has for a property that its style does not set. */
  absent(property: string, style: Tokens): string | undefined;
  present(combined: CombinedSheet, context: PresentContext): Presented;
}

/** One sheet as components got it. */
interface Version extends Presented {
  combined: CombinedSheet;
  /** The real sheets from which JavaScript read values, and may have copied them. */
  readFrom: Set<Sheet>;
}

/** Sheets that hold every look and breakpoint at once, so that the browser switches them with no render. */
export function webSheets(renderer: WebRenderer): SheetCompiler<WebBuild> {
  /** For each build, what it gave with each of its sheets as the one shown. A complete result serves all. */
  const combinedOf = memoByObject(() => new Map<Sheet | undefined, CombinedSheet>());

  function combine({ build, real, moment }: Found<WebBuild>) {
    const known = combinedOf(build);
    let combined = known.get(undefined) ?? known.get(real);
    if (!combined) {
      combined = combineLooks(real, build, renderer.toCss);
      known.set(combined.isComplete ? undefined : real, combined);
    }
    // Until a script can put it right, a guess at each width beats the narrowest layout at all of them.
    const shouldGuess = moment.isInitial && build.cases?.positions[1] && !combined.isComplete;
    return shouldGuess ? combineLooks(real, build, renderer.toCss, renderer.absent) : combined;
  }

  function present(find: Find<WebBuild>, scope: Scope, factory: Factory): Presenter {
    const hydration = createHydrationReads();
    const versions = new WeakMap<Sheet, Version>();
    let initial: Version | undefined;
    let live: Version | undefined;

    function createVersion(found: Found<WebBuild>) {
      function read(name: string, property: string) {
        const isInitial = version === initial && hydration.isHydrating();
        const { real } = find(isInitial) ?? found;
        // A value of the server's may be out of date already, which the components hear after this render.
        if (isInitial && live && !version.readFrom.has(real)) {
          Promise.resolve().then(scope.store.snapshots.emit);
        }
        version.readFrom.add(real);
        return real[name]?.[property];
      }
      const combined = combine(found);
      const context = { factory, isInitial: found.moment.isInitial, scope, real: found.real, read };
      const version: Version = {
        ...renderer.present(combined, context),
        combined,
        readFrom: new Set(),
      };
      versions.set(version.sheet, version);
      return version;
    }

    function isStillRight(
      { combined, readFrom, isOnlyForHydration }: Version,
      now: Found<WebBuild>,
    ) {
      const wanted = combine(now);
      return (
        !isOnlyForHydration &&
        (wanted === combined || isEqual(wanted.styles, combined.styles)) &&
        (!readFrom.size || [...readFrom].every((real) => isEqual(real, now.real)))
      );
    }

    return {
      get(isInitial) {
        if (isInitial || initial) hydration.noteAsk(isInitial);
        if (isInitial) return (initial ??= createVersion(find(true)!)).sheet;
        const found = find(false);
        if (!found) return undefined;
        // What was hydrated goes on as it is if it can, so that nothing renders again.
        live ??= initial;
        if (!live || !isStillRight(live, found)) live = createVersion(found);
        return live.sheet;
      },
      count: (sheet, change) => versions.get(sheet)!.count?.(change),
    };
  }

  // With no rules of its own to print, a page only says that there is a provider.
  return { build: webBuild, present, createPage: () => ({}) };
}
