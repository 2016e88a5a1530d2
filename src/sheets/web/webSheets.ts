import type { Snapshot } from '../../core/store/snapshot';
import { memoByObject } from '../../core/base/memo';
import type { ThemeEntries } from '../../core/themes/registry';
import { isEqual, type Tokens } from '../../core/base/values';
import { combineLooks, type CombinedSheet, type CssStyle, type ToCss } from './combineLooks';
import { mapValues } from '../../css/cssText';
import type { Sheet } from '../cache/sheet';
import type { SheetCompiler } from '../cache/sharedSheet';
import { chooserAmong } from '../../css/pageRules';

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

const choosers = /* @__PURE__ */ memoByObject(({ id }: { id: string }) =>
  memoByObject((entries: ThemeEntries) => chooserAmong(id, entries)),
);

/** Sheets that hold every look at once, so that the browser switches them with no render. */
export function webSheets(renderer: WebRenderer): SheetCompiler {
  return ({ scope, build, readProps, followSwitches }) => {
    const everyLook = memoByObject((entries: ThemeEntries) =>
      entries.map((root) => {
        try {
          return build(scope.patch(scope.pick(root, entries)));
        } catch {
          // It throws again if that look is ever shown.
          return undefined;
        }
      }),
    );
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
        everyLook(snapshot.entries);
      },
      sheetFor(snapshot, isInitial) {
        pinned = isInitial ? snapshot : undefined;
        const isLiteral = isInitial && !scope.hasProvider;
        const isUnchanged = snapshot.entries === seen?.entries && isLiteral === wasLiteral;
        if (isUnchanged && isComplete && !read && !isLiteral) return sheet;
        const current = build(snapshot.entry);
        const wasReadOtherwise = read && !isEqual(read, current);
        if (isUnchanged && snapshot.entry === seen!.entry && !wasReadOtherwise) return sheet;

        const sheets = isLiteral ? [current] : everyLook(snapshot.entries);
        const choose = choosers(scope.store.device)(snapshot.entries);
        const next = combineLooks(current, sheets, renderer.toCss, choose);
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
