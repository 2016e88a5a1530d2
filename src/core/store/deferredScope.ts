import type { Scope } from './scope';

/** A scope that shows what its parent does, but can be told to do so late. */
export interface DeferredScope extends Scope {
  readonly parent: Scope;
  /** Holds back each change until this scope's turn comes. Returns the function that ends that. */
  defer(): () => void;
  /** Whether a change is waiting for its turn. */
  isBehind(): boolean;
}

/** The scopes that are behind, as the functions that bring them up to date, with their ranks. */
const waiting = /* @__PURE__ */ new Map<() => void, number>();
let lastRank = 0;
let frame: number | undefined;

/** One scope a frame. The last to go out of sight goes first, as a swipe back would show that one. */
function takeTurn() {
  const [next] = [...waiting].sort((a, b) => b[1] - a[1]);
  if (!next) return;
  waiting.delete(next[0]);
  frame = requestAnimationFrame(takeTurn);
  next[0]();
}

export function createDeferredScope(parent: Scope): DeferredScope {
  const { snapshots } = parent.store;
  let shown = parent.now();
  let isDeferring = false;

  function now() {
    const latest = parent.now();
    // A transition's picture hides the whole change, and nothing may be old when it is lifted.
    if (!isDeferring || latest.state.isTransitioning) shown = latest;
    return shown;
  }

  function catchUp() {
    shown = parent.now();
    snapshots.emit();
  }

  return {
    ...parent,
    parent,
    now,
    isBehind: () => waiting.has(catchUp),
    defer() {
      const rank = ++lastRank;
      now();
      isDeferring = true;
      const stop = snapshots.subscribe(() => {
        if (now() === parent.now() || waiting.has(catchUp)) return;
        waiting.set(catchUp, rank);
        if (frame) cancelAnimationFrame(frame);
        frame = requestAnimationFrame(takeTurn);
      });
      return () => {
        isDeferring = false;
        stop();
      };
    },
  };
}
