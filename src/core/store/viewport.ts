import { createEmitter } from '../base/emitter';
import { fail, quote } from '../base/errors';
import type { Breakpoints } from '../themes/registry';

export interface WindowSize {
  readonly width: number;
  readonly height: number;
  readonly fontScale: number;
}

/** The window at one moment. */
export interface WindowState extends WindowSize {
  readonly breakpoint: string;
}

/** What the platform says of its window. */
export interface WindowSource {
  read(): WindowSize;
  /** Whether a breakpoint holds, where the platform judges that by more than the width. */
  reaches?(width: number): boolean | undefined;
  connect(onChange: () => void): void;
}

/** An instance's view of the window. It is apart from the store, so a resize wakes only its readers. */
export interface Viewport {
  /** What a server renders, and hydration must repeat. */
  readonly initial: WindowState;
  now(): WindowState;
  /** How often it has changed. Unlike `now`, asking this does not start listening. */
  changes: number;
  subscribe(listener: () => void): () => void;
  /** For tests: takes the place of the platform's size, until it is called with none. */
  override(size?: Partial<WindowSize>): void;
}

const MATERIAL = { compact: 0, medium: 600, expanded: 840, large: 1200 };

export function checkBreakpoints(option: Record<string, number> = MATERIAL): Breakpoints {
  const breakpoints = Object.entries(option ?? {});
  const refuse = (problem: string) =>
    fail(
      `${problem}. List breakpoints from narrow to wide, starting at 0: { compact: 0, wide: 600 }.`,
    );
  breakpoints.forEach(([name, width], index) => {
    const [lastName, lastWidth = -1] = breakpoints[index - 1] ?? [];
    const what = `breakpoint ${quote(name)} is ${quote(width)}`;
    if (!Number.isFinite(width) || width < 0) refuse(`${what}, which is no width`);
    if (width <= lastWidth)
      refuse(`${what}, and comes after ${quote(lastName)}, which is ${lastWidth}`);
  });
  if (breakpoints[0]?.[1] !== 0) refuse('no breakpoint is 0');
  return breakpoints;
}

export function createViewport(breakpoints: Breakpoints, source: WindowSource): Viewport {
  const { subscribe, emit } = createEmitter();
  let state: WindowState | undefined;
  let overridden: Partial<WindowSize> | undefined;

  function read() {
    const { width, height, fontScale } = { ...source.read(), ...overridden };
    const reached = breakpoints.filter(
      ([, least]) => (overridden ? undefined : source.reaches?.(least)) ?? width >= least,
    );
    return { width, height, fontScale, breakpoint: (reached.pop() ?? breakpoints[0]!)[0] };
  }

  function update() {
    state = read();
    viewport.changes++;
    emit();
  }

  function now() {
    // An app that never reads the window never listens to it.
    if (!state) source.connect(update);
    return (state ??= read());
  }

  const viewport: Viewport = {
    changes: 0,
    initial: { width: 0, height: 0, fontScale: 1, breakpoint: breakpoints[0]![0] },
    now,
    subscribe,
    override(size) {
      now();
      overridden = size;
      update();
    },
  };
  return viewport;
}
