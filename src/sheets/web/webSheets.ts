import { isEqual, mapValues, type Tokens } from '../../core/base/values';
import type { Snapshot, Themes } from '../../core/store/snapshot';
import type { WindowState } from '../../core/store/viewport';
import { BREAKPOINT } from '../cache/reads';
import type { SheetCompiler } from '../cache/sharedSheet';
import type { Factory, Sheet } from '../cache/sheet';
import type { Lease } from './classPool';
import { combineLooks, type CombinedSheet, type CssStyle, type ToCss } from './combineLooks';
import { everyCase, onlyCase, type Cases } from './everyCase';

export interface StyleContext {
  factory: Factory;
  name: string;
  /** Lets the style borrow classes. A server's page, and its hydration, cannot. */
  lease?: Lease;
  /** The real, current value of a property. */
  read(property: string): unknown;
}

/** What differs between react-native-web and React DOM. */
export interface WebRenderer {
  toCss: ToCss;
  /** What an element most likely has for a property that its style does not set. */
  absent(property: string, style: Tokens): string | undefined;
  present(style: CssStyle, context: StyleContext): Tokens;
}

/** One sheet as components got it. */
interface Version extends CombinedSheet {
  sheet: Sheet;
  lease: Lease;
  /** The real sheets from which JavaScript read values, and may have copied them. */
  reads: Set<Sheet>;
}

/** How long a render may take to commit before the classes that it borrowed can go to another. */
const RENDER_TIME = 1000;

/** React does the work that no event of the person's has caused, such as hydration, in a message. */
const scheduledTask = () => (globalThis.event?.type === 'message' ? globalThis.event : undefined);

/** Sheets that hold every look and breakpoint at once, so that the browser switches them with no render. */
export function webSheets(renderer: WebRenderer): SheetCompiler {
  return (inputs) => {
    const { scope, factory, build, windowKeys, followSwitches } = inputs;
    const { viewport } = scope.store;
    let cases: Cases;
    let casesOf: { themes: Themes; size?: WindowState } | undefined;
    let live: Version | undefined;
    let initial: Version | undefined;
    /** What `live` was last checked against. */
    let checked: { cases: Cases; real: Sheet } | undefined;
    let isInUse = false;
    let isHydrating = false;
    let lastAskedIn: unknown;
    let lastLateIn: unknown;

    function present(combined: CombinedSheet, isInitial: boolean): Version {
      // Its later styles must not take the classes of its earlier ones.
      const lease: Lease = { until: Date.now() + RENDER_TIME };
      const sheet = mapValues(combined.styles, (style, name) => {
        if (!style.themed) return style.css;
        const read = (property: string) => realSheet(version)[name]?.[property];
        return renderer.present(style, {
          factory,
          name,
          read,
          lease: isInitial ? undefined : lease,
        });
      });
      const version: Version = { ...combined, sheet, lease, reads: new Set<Sheet>() };
      return version;
    }

    /** During hydration, reads must repeat what the server read, or React leaves the server's values in the page. */
    function realSheet(version: Version) {
      // A child that hydrates late calls no hook for a style that it was passed. A task of React's
      // in which no hook asked for this sheet is the only sign of it.
      const isLate =
        version === initial && !isHydrating && !!scheduledTask() && scheduledTask() !== lastAskedIn;
      if (isLate) lastLateIn = scheduledTask();
      const isAsOnServer = isLate || (version === initial && isHydrating);
      const real = isAsOnServer
        ? build(scope.initial().entry, viewport.initial)
        : build(scope.now().entry);
      if (isLate && !version.reads.has(real)) Promise.resolve().then(inputs.check);
      version.reads.add(real);
      followSwitches();
      return real;
    }

    function initialVersion({ entry, themes }: Snapshot) {
      const real = build(entry, viewport.initial);
      const isAsLive = themes === casesOf?.themes && !windowKeys.size;
      // With no provider, a server's page lacks the rules that make a choice.
      const all = !scope.hasProvider
        ? onlyCase(real)
        : isAsLive
          ? cases
          : everyCase(inputs, themes, viewport.initial);
      // Until a script can put it right, a guess at each width beats the narrowest layout at all of them.
      const absent = windowKeys.has(BREAKPOINT) ? renderer.absent : undefined;
      const version = present(combineLooks(real, all, renderer.toCss, absent), true);
      // After hydration it can go on as it is, with no second look.
      if (all === cases && version.isComplete && !live)
        [live, checked] = [version, { cases, real }];
      return version;
    }

    function liveVersion({ entry }: Snapshot) {
      const old = live ?? initial;
      const isUsable = old && !old.lease.isRevoked;
      const isChecked = isUsable && old === live && checked?.cases === cases;
      if (isChecked && old.isComplete && !old.reads.size) return old;
      const real = build(entry);
      const isReadRightly = isUsable && [...old.reads].every((one) => isEqual(one, real));
      if (isChecked && isReadRightly && (old.isComplete || checked!.real === real)) return old;

      checked = { cases, real };
      const combined = combineLooks(real, cases, renderer.toCss);
      if (!combined.isComplete) followSwitches();
      if (isReadRightly && isEqual(combined.styles, old.styles))
        return Object.assign(old, { isComplete: combined.isComplete });
      if (old) old.lease.until = 0;
      return present(combined, false);
    }

    return {
      prepare({ themes, entry }) {
        const size = () =>
          [...windowKeys].some((key) => key !== BREAKPOINT) ? viewport.now() : undefined;
        if (casesOf?.themes === themes && casesOf.size === size()) return;
        cases = themes.isPassing ? onlyCase(build(entry)) : everyCase(inputs, themes);
        casesOf = { themes, size: size() };
      },
      sheetFor(snapshot, isInitial) {
        isHydrating = isInitial;
        if (isInitial) return (initial ??= initialVersion(snapshot)).sheet;
        // If React paused before it committed a late child, the render that the child's read has
        // caused hydrates it afresh.
        if (initial && scheduledTask() !== lastLateIn) lastAskedIn = scheduledTask();
        live = liveVersion(snapshot);
        if (live.lease.isUsed) live.lease.until = isInUse ? Infinity : Date.now() + RENDER_TIME;
        return live.sheet;
      },
      onUse(isNow) {
        isInUse = isNow;
        if (live) live.lease.until = isNow ? Infinity : 0;
      },
    };
  };
}
