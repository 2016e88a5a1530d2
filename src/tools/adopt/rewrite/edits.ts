// Edits to a text, each given by its place in the original, so that all else stays byte for byte.

export interface Range {
  readonly start?: number | null;
  readonly end?: number | null;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** At one place, what closes the code before it comes first, and what opens the code after it next. */
  readonly order: number;
}

export interface Edits {
  replace(range: Range, text: string): void;
  /** Adds to the code that starts here. A later call goes further out. */
  before(position: number, text: string): void;
  /** Adds to the code that ends here. A later call goes further out. */
  after(position: number, text: string): void;
  /** Indents the lines inside the range by one more step, and those added at its ends so far. */
  indent(range: Range): void;
  /** The range as it reads with the edits so far. */
  read(range: Range): string;
  isEmpty(): boolean;
}

/** `verbatim` has the ranges, such as templates, whose lines must never be indented. */
export function createEdits(source: string, step: string, verbatim: readonly Range[]): Edits {
  const edits: Edit[] = [];
  const indented: (Range & { earlier: Edit[] })[] = [];
  const add = (start: number, end: number, text: string, order: number) =>
    void edits.push({ start, end, text, order });
  const holds = (range: Range, position: number) =>
    range.start! < position && position < range.end!;
  const shifted = (text: string, depthAt: (offset: number) => number) =>
    text.replace(/\n(?![\r\n])/g, (_, offset: number) => `\n${step.repeat(depthAt(offset))}`);

  function original(start: number, end: number) {
    return shifted(source.slice(start, end), (offset) => {
      const depth = indented.filter((range) => holds(range, start + offset)).length;
      return depth && verbatim.some((range) => holds(range, start + offset)) ? 0 : depth;
    });
  }
  const added = (edit: Edit) =>
    shifted(
      edit.text,
      () =>
        indented.filter((range) => holds(range, edit.start) || range.earlier.includes(edit)).length,
    );

  return {
    replace: ({ start, end }, text) => add(start!, end!, text, 0),
    before: (position, text) => add(position, position, text, -1 - edits.length),
    after: (position, text) =>
      add(position, position, text, Number.MIN_SAFE_INTEGER + edits.length),
    indent({ start, end }) {
      const earlier = edits.filter((edit) => edit.start === start || edit.start === end);
      indented.push({ start, end, earlier });
    },
    isEmpty: () => !edits.length,
    read({ start, end }) {
      const inside = edits.filter((edit) => edit.start >= start! && edit.end <= end!);
      let result = '';
      let at = start!;
      for (const edit of inside.sort(
        (a, b) => a.start - b.start || a.order - b.order || b.end - a.end,
      )) {
        // It lies in a range that another edit has replaced.
        if (edit.start < at) continue;
        result += original(at, edit.start) + added(edit);
        at = edit.end;
      }
      return result + original(at, end!);
    },
  };
}
