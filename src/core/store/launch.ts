import { PATIENCE } from '../preference/storage';

type Part = 'preference' | 'place';

/** What the app waits for before its first frame, and for how long. */
export interface Launch {
  readonly awaited: ReadonlySet<Part>;
  arrive(part: Part): void;
  /** Starts the wait, or starts it again. */
  limit(): void;
}

export function createLaunch(
  hasSun: boolean,
  onChange: () => void,
  onError: (error: unknown) => void,
): Launch {
  const awaited = new Set<Part>(hasSun ? ['preference', 'place'] : ['preference']);
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    awaited,
    arrive(part) {
      awaited.delete(part);
      if (!awaited.size) clearTimeout(timer);
      onChange();
    },
    limit() {
      clearTimeout(timer);
      if (!awaited.size) return;
      timer = setTimeout(() => {
        awaited.clear();
        onError(new Error(`Livery: storage did not answer within ${PATIENCE} ms.`));
        onChange();
      }, PATIENCE);
    },
  };
}
