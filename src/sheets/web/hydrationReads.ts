// While React hydrates, a read of a style must give what the server read, or React leaves the
// server's values in the page for good. A component that calls the hook says whether it is hydrating.
// But a child that hydrates late may have been passed the style, and calls no hook. React gives no
// sign of that, so this file guesses.

/** React does the work that no event of the person's has caused, such as hydration, in a message. */
const scheduledTask = () => (globalThis.event?.type === 'message' ? globalThis.event : undefined);

export interface HydrationReads {
  /** A hook has asked for the sheet. */
  noteAsk(isHydrating: boolean): void;
  /** Whether a read of the sheet that was hydrated, made now, is part of hydration. */
  isHydrating(): boolean;
}

export function createHydrationReads(): HydrationReads {
  let isHookHydrating = false;
  let askedIn: Event | undefined;
  let readLateIn: Event | undefined;
  return {
    noteAsk(isHydrating) {
      isHookHydrating = isHydrating;
      // React may retry a late child in the task in which it read, and it still needs the server's values.
      if (!isHydrating && scheduledTask() !== readLateIn) askedIn = scheduledTask();
    },
    isHydrating() {
      const task = scheduledTask();
      // A task of React's in which no hook asked for the sheet is taken for a late child's.
      const isLate = !isHookHydrating && !!task && task !== askedIn;
      if (isLate) readLateIn = task;
      return isHookHydrating || isLate;
    },
  };
}
