import { memoByObject } from '../../core/base/memo';
import { isEqual, mapValues, type Tokens } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import type { Snapshot, Themes } from '../../core/store/snapshot';
import { themeTable } from '../../css/themeTable';
import type { SheetCompiler } from '../cache/sharedSheet';
import type { Sheet } from '../cache/sheet';
import { combineLooks, type CombinedSheet, type CssStyle, type ToCss } from './combineLooks';
import { sharedRuns } from './sharedRuns';

export interface StyleContext {
  /** Names the place in the app's code that the style comes from. */
  slot: string;
  /** Whether it depends on a prop that can take any number of values. */
  isOpenEnded: boolean;
  /** The real, current value of a property. */
  read(property: string): unknown;
}

/** What differs between react-native-web and React DOM. */
export interface WebRenderer {
  toCss: ToCss;
  present(style: CssStyle, context: StyleContext): Tokens;
}

/** A number, a size or a colour, as opposed to a flag or a name: there is no end to such values. */
const isOpenEnded = (value: unknown) =>
  typeof value === 'string' ? /\d/.test(value) : value != null && typeof value !== 'boolean';

const tablesOf = /* @__PURE__ */ memoByObject((scope: Scope) =>
  memoByObject((themes: Themes) => themeTable(scope.store.device.id, themes, scope)),
);

/** Sheets that hold every look at once, so that the browser switches them with no render. */
export function webSheets(renderer: WebRenderer): SheetCompiler {
  return ({ scope, build, readProps, followSwitches }) => {
    const everyLook = memoByObject((themes: Themes) => {
      const { entries, choose } = tablesOf(scope)(themes);
      const hasSettings = themes.registry.settings.some(({ isAxis }) => isAxis);
      const sheetAt = hasSettings ? sharedRuns(entries, build) : (row: number) => build(entries[row]!);
      const all = entries.map((entry, row) => {
        try {
          return entry && sheetAt(row);
        } catch {
          // It throws again if that look is ever shown.
          return undefined;
        }
      });
      const sheets = [...new Set(all)];
      const positions = all.map((one) => sheets.indexOf(one));
      return { sheets, choose: (values: readonly string[]) => choose(positions.map((i) => values[i]!)) };
    });
    let seen: Snapshot | undefined;
    let wasLiteral = false;
    let styles: CombinedSheet['styles'];
    let sheet: Sheet;
    let isComplete = true;
    // The values that JavaScript read from `sheet`, and may have copied.
    let read: Sheet | undefined;
    // During hydration, reads must repeat what the server read.
    let pinned: Snapshot | undefined;

    function readValue(name: string, property: string) {
      const real = build((pinned ?? scope.now()).entry);
      read ??= real;
      followSwitches();
      return real[name]?.[property];
    }

    return {
      prepare(snapshot) {
        everyLook(snapshot.themes);
      },
      sheetFor(snapshot, isInitial) {
        pinned = isInitial ? snapshot : undefined;
        const isLiteral = isInitial && !scope.hasProvider;
        const isUnchanged = snapshot.themes === seen?.themes && isLiteral === wasLiteral;
        if (isUnchanged && isComplete && !read && !isLiteral) return sheet;
        const current = build(snapshot.entry);
        const wasReadOtherwise = read && !isEqual(read, current);
        if (isUnchanged && snapshot.entry === seen!.entry && !wasReadOtherwise) return sheet;

        const { sheets, choose } = everyLook(snapshot.themes);
        const next = combineLooks(current, isLiteral ? [current] : sheets, renderer.toCss, choose);
        isComplete = next.isComplete;
        if (!isComplete) followSwitches();
        if (wasReadOtherwise || !isEqual(next.styles, styles)) {
          const names = Object.keys(current).join();
          sheet = mapValues((styles = next.styles), (style, name) =>
            style.themed
              ? renderer.present(style, {
                  slot: `${names} ${name}`,
                  isOpenEnded: readProps().some(isOpenEnded),
                  read: (property) => readValue(name, property),
                })
              : style.css,
          );
          read = undefined;
        }
        seen = snapshot;
        wasLiteral = isLiteral;
        return sheet;
      },
    };
  };
}
