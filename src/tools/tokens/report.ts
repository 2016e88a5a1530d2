/** Something to know about one token, or one file. */
export interface TokenNote {
  /** The token's name in the source, or the file's path. */
  readonly path: string;
  readonly reason: string;
}

/** Notes without repeats, since most tokens are met once for each look. */
export class Notes {
  private readonly notes = new Map<string, TokenNote>();

  add(path: string, reason: string): void {
    this.notes.set(`${path}\n${reason}`, { path, reason });
  }

  list(): TokenNote[] {
    return [...this.notes.values()];
  }
}

export interface Report {
  readonly decisions: string[];
  /** What is not in the theme. */
  readonly skipped: Notes;
  /** What is in the theme, but not quite as the source had it. */
  readonly warnings: Notes;
}

export const createReport = (): Report => ({
  decisions: [],
  skipped: new Notes(),
  warnings: new Notes(),
});

/** A value as a note shows it: in full if it is short. */
export function excerpt(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
