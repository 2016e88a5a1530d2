// Generated apps, and what happens to them. They are plain data, so that a page can be sent one.
import fc from 'fast-check';

const READS = [
  ...['a', 'b', 'c', 'scheme', 'tokenCount'],
  ...['x', 'y', 'hasY', 'propCount'],
  ...['width', 'breakpoint', 'inset'],
] as const;

export type Read = (typeof READS)[number];
/** A sum of reads, or a choice between two expressions by whether a read is even. */
export type Expression = Read[] | { ifEven: Read; then: Expression; otherwise: Expression };

export interface Program {
  height: Expression;
  /** How the sheet is made, and how its style reaches the element. */
  kind: 'whole' | 'spread' | 'function' | 'inline' | 'inlineFunction' | 'group';
}

export const SCREENS = ['plain', 'activity', 'frozen', 'deferred', 'deferredFrozen'] as const;

export interface Row {
  screen: number;
  program: number;
  props: { x?: number; y?: number };
}

export type Action =
  | { choose: object }
  | { patch: number | null }
  | { width: number }
  | { inset: number }
  | { toggleScreen: number }
  | { toggleScope: number }
  | { slot: number; row: Row | null }
  | { addPalette: true }
  | { renderAgain: true };

export interface Scenario {
  programs: Program[];
  screens: (typeof SCREENS)[number][];
  rows: Row[];
  /** The actions of one step happen in one event. */
  steps: Action[][];
}

const read = fc.constantFrom(...READS);
const sum = fc.array(read, { maxLength: 2 });
const choice = (branch: fc.Arbitrary<Expression>): fc.Arbitrary<Expression> =>
  fc.oneof(sum, fc.record({ ifEven: read, then: branch, otherwise: branch }));
const upTo = (max: number) => fc.integer({ min: 0, max });
const exactly = <Item>(count: number, item: fc.Arbitrary<Item>) =>
  fc.array(item, { minLength: count, maxLength: count });

const row = fc.record({
  screen: upTo(2),
  program: upTo(2),
  props: fc.record({ x: upTo(2), y: upTo(1) }, { requiredKeys: [] }),
});
const choose = fc.oneof(
  { weight: 3, arbitrary: fc.record({ mode: fc.constantFrom('light', 'dark') }) },
  fc.record({ palette: fc.constantFrom('default', 'other') }),
  fc.record({ settings: fc.record({ isRoomy: fc.boolean() }) }),
  { weight: 2, arbitrary: fc.record({ settings: fc.record({ c: upTo(3) }) }) },
);
const action: fc.Arbitrary<Action> = fc.oneof(
  { weight: 6, arbitrary: fc.record({ choose }) },
  { weight: 5, arbitrary: fc.record({ toggleScreen: upTo(2) }) },
  { weight: 2, arbitrary: fc.record({ slot: upTo(7), row: fc.option(row) }) },
  fc.record({ patch: fc.option(upTo(3)) }),
  fc.record({ width: fc.constantFrom(400, 401, 700, 901) }),
  fc.record({ inset: upTo(3) }),
  fc.record({ toggleScope: upTo(2) }),
  fc.constantFrom({ addPalette: true as const }, { renderAgain: true as const }),
);

export const scenarios: fc.Arbitrary<Scenario> = fc.record({
  programs: exactly(
    3,
    fc.record({
      height: choice(choice(sum)),
      kind: fc.constantFrom(
        'whole',
        'whole',
        'spread',
        'function',
        'inline',
        'inlineFunction',
        'group',
      ),
    }),
  ),
  screens: exactly(3, fc.constantFrom(...SCREENS)),
  rows: exactly(6, row),
  steps: exactly(16, fc.array(action, { minLength: 1, maxLength: 2 })),
});
