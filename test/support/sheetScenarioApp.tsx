// Plays a scenario of sheetScenarios.ts, and compares every commit with a direct call of each factory.
import {
  createContext,
  memo,
  Profiler,
  useLayoutEffect,
  type ElementType,
  type ReactNode,
} from 'react';
import type { createTheming } from 'react-native-livery';
import { Screen } from './hiddenScreens';
import type { Action, Expression, Program, Read, Row, Scenario } from './sheetScenarios';

export interface Platform {
  createTheming: typeof createTheming;
  Host: ElementType;
  render(element: ReactNode): void;
  width(): number;
  /** The height and the top padding of the element with this id, which was committed with `style`. */
  measure(id: string, style: object): number[];
}

const theme = (a: number, b: number) => ({ size: { a, b, c: 0 }, box: { paddingTop: a + b } });
const PALETTES = {
  default: { light: theme(10, 20), dark: theme(11, 20) },
  other: { light: theme(10, 23), dark: theme(14, 25) },
};
type Theme = ReturnType<typeof theme>;
type Inputs = [
  Theme,
  Row['props'],
  {
    scheme: string;
    window: { width: number };
    insets: { top: number };
    select(values: { compact: number; medium: number; expanded: number }): number;
  },
];

const READERS: Record<Read, (...inputs: Inputs) => number> = {
  a: ({ size }) => size.a,
  b: ({ size }) => size.b,
  c: ({ size }) => size.c,
  tokenCount: ({ size }) => Object.values(size).filter((value) => value > 10).length,
  scheme: (_, __, look) => Number(look.scheme === 'dark'),
  x: (_, props) => props.x ?? 7,
  y: (_, props) => props.y ?? 8,
  hasY: (_, props) => Number(Object.hasOwn(props, 'y')),
  propCount: (_, props) => Object.keys(props).length,
  width: (_, __, look) => look.window.width,
  breakpoint: (_, __, look) => look.select({ compact: 1, medium: 2, expanded: 5 }),
  inset: (_, __, look) => look.insets.top,
};

const evaluate = (one: Expression, inputs: Inputs): number =>
  Array.isArray(one)
    ? one.reduce((total, read) => total * 3 + READERS[read](...inputs), 1)
    : evaluate(READERS[one.ifEven](...inputs) % 2 ? one.otherwise : one.then, inputs);

const factoryFor =
  ({ height, kind }: Program) =>
  (...inputs: Inputs) => {
    const style = () => ({ height: evaluate(height, inputs) });
    return {
      style: /function/i.test(kind) ? style : style(),
      box: kind === 'group' ? inputs[0].box : { paddingTop: 0 },
    };
  };

const called = (style: unknown) => (typeof style === 'function' ? style() : style);

export function startScenario(
  { programs, screens, rows: firstRows }: Scenario,
  platform: Platform,
) {
  const Insets = createContext({ top: 0, right: 0, bottom: 0, left: 0 });
  const theming = platform.createTheming({
    ...PALETTES.default,
    palettes: { other: PALETTES.other },
    defaultPreference: { mode: 'light' },
    storage: null,
    insets: Insets,
    settings: {
      isRoomy: {
        default: false,
        apply: ({ size }, isOn) => isOn && { size: { b: size.b + 101 } },
      },
      c: { default: 0, apply: (_, c) => ({ size: { c } }) },
    },
  });
  const { ThemeProvider, ThemeScope } = theming;
  const hooks = programs.map((program) => theming.makeStyles(factoryFor(program) as never));
  const rows: (Row | null)[] = [...firstRows];
  const [hidden, inverse] = [screens.map(() => false), screens.map(() => false)];
  const state = {
    patch: null as number | null,
    insets: { top: 0, right: 0, bottom: 0, left: 0 },
    pass: 0,
  };
  const committed = new Map<string, { row: Row; style: object }>();
  const faults: string[] = [];
  let checks = 0;
  let last = 'the mount';

  /** Works the inputs out with no help from Livery, but for what was chosen. */
  function inputsOf({ screen, props }: Row): Inputs {
    const { mode, palette, settings } = theming.getState().preference;
    const scheme = (mode === 'dark') !== inverse[screen] ? 'dark' : 'light';
    const { size, box } = PALETTES[palette as 'other'][scheme];
    const b = size.b + (settings.isRoomy ? 101 : 0);
    const width = platform.width();
    const select: Inputs[2]['select'] = (values) =>
      values[width >= 840 ? 'expanded' : width >= 600 ? 'medium' : 'compact'];
    return [
      { size: { a: state.patch ?? size.a, b, c: settings.c }, box },
      props,
      { scheme, window: { width }, insets: state.insets, select },
    ];
  }

  function check() {
    for (const [id, { row, style }] of committed) {
      if (hidden[row.screen] && screens[row.screen] !== 'plain') continue;
      const sheet = factoryFor(programs[row.program]!)(...inputsOf(row));
      const wanted = [called(sheet.style).height, sheet.box.paddingTop];
      const got = platform.measure(id, style);
      if (`${got}` !== `${wanted}`)
        faults.push(
          `after ${last}: ${JSON.stringify([row, programs[row.program], screens[row.screen]])} has ${got}, not ${wanted}`,
        );
      checks++;
    }
  }

  const RowView = memo(function RowView({ slot, row }: { slot: number; row: Row; pass: number }) {
    const id = `row${slot}in${row.screen}`;
    const program = programs[row.program]!;
    const useSheet = program.kind.startsWith('inline')
      ? (props: object) => theming.useThemedStyles(factoryFor(program) as never, props)
      : hooks[row.program]!;
    const sheet = useSheet({ ...row.props }) as { style: object; box: object };
    const parts = [called(sheet.style), sheet.box];
    const isWhole = platform.Host !== 'div' && program.kind !== 'spread';
    const style = isWhole ? parts : Object.assign({}, ...parts);
    useLayoutEffect(() => {
      committed.set(id, { row, style });
      return () => void committed.delete(id);
    });
    return <platform.Host id={id} style={style} />;
  });

  // Rows stand below a memoised component, where a context alone can fail to reach them.
  const List = memo(function List({
    screen,
    pass,
  }: {
    screen: number;
    pass: number;
    rows: string;
  }) {
    return rows.map(
      (row, slot) => row?.screen === screen && <RowView key={slot} {...{ slot, row, pass }} />,
    );
  });
  const Outer = memo(function Outer({
    screen,
    ...props
  }: Parameters<typeof List>[0] & { isHidden: boolean }) {
    return (
      <Screen kind={screens[screen]!} isHidden={props.isHidden} Scope={ThemeScope}>
        <List screen={screen} pass={props.pass} rows={props.rows} />
      </Screen>
    );
  });

  const render = () =>
    platform.render(
      <Profiler id="app" onRender={check}>
        <ThemeProvider>
          <Insets value={state.insets}>
            {screens.map((_, screen) => (
              <ThemeScope key={screen} scheme={inverse[screen] ? 'inverse' : undefined}>
                <Outer
                  {...{ screen, pass: state.pass, isHidden: hidden[screen]! }}
                  rows={JSON.stringify(rows.map((row) => row?.screen === screen && row))}
                />
              </ThemeScope>
            ))}
          </Insets>
        </ThemeProvider>
      </Profiler>,
    );

  /** Returns whether the app's own state has changed. The caller resizes the window. */
  function perform(action: Action) {
    if ('width' in action) return false;
    if ('choose' in action) return void theming.setTheme(action.choose);
    if ('addPalette' in action) return void theming.registerPalette('late', PALETTES.other);
    if ('patch' in action) {
      state.patch = action.patch;
      return action.patch === null
        ? theming.resetTheme()
        : theming.updateTheme({ size: { a: action.patch } });
    }
    if ('inset' in action) {
      // They come through a context of the app's, which React 19.3 may keep from a frozen screen.
      const isFrozen = screens.some((kind, screen) => /frozen/i.test(kind) && hidden[screen]);
      if (!isFrozen) state.insets = { ...state.insets, top: action.inset };
    }
    if ('toggleScreen' in action) hidden[action.toggleScreen] = !hidden[action.toggleScreen];
    if ('toggleScope' in action) inverse[action.toggleScope] = !inverse[action.toggleScope];
    if ('slot' in action) rows[action.slot] = action.row;
    if ('renderAgain' in action) state.pass++;
    return true;
  }

  render();
  return {
    step(actions: Action[]) {
      last = JSON.stringify(actions);
      if (actions.map(perform).includes(true)) render();
    },
    /** Checks once more, as a switch on the web commits nothing. */
    verdict: () => (check(), { faults: faults.slice(0, 3), checks }),
  };
}
