import { appWith } from '../../support/adopt';

const HEAD = "import { Platform, StyleSheet, Text, View } from 'react-native';\n";
/** Each case is a file of one app, so that the command runs once for all of a table. */
function found(cases: string[], shared = {}) {
  const files = Object.fromEntries(
    cases.map((source, index) => [`src/case${index}.tsx`, HEAD + source]),
  );
  const { tokens, leftovers } = appWith({ ...shared, ...files }).report();
  const isIn =
    (index: number) =>
    ({ file }) =>
      file === `src/case${index}.tsx`;
  return cases.map((_, index) => [
    ...tokens
      .flatMap(({ role, light, uses }) => uses.filter(isIn(index)).map(() => `${role} ${light}`))
      .sort(),
    ...leftovers.filter(isIn(index)).map(({ reason }) => reason),
  ]);
}

function table(title: string, rows: [string, string, string[]][], shared = {}) {
  describe(title, () => {
    let results: string[][];
    beforeAll(
      () =>
        void (results = found(
          rows.map(([, source]) => source),
          shared,
        )),
    );
    test.each(rows.map(([name, , wanted], index) => [name, wanted, index] as const))(
      '%s',
      (_, wanted, index) => {
        expect(results[index]).toEqual(wanted);
      },
    );
  });
}

const view = (style: string) => `export const A = (p) => <View style={${style}} />;`;

table(
  'it finds a colour',
  [
    [
      'in a branch',
      view("{ backgroundColor: p.on ? '#a01' : p.color ?? 'navy' }"),
      ['fill #a01', 'fill navy'],
    ],
    [
      'for each platform',
      view("Platform.select({ ios: { shadowColor: '#a02' }, default: { borderColor: '#a02' } })"),
      ['border #a02', 'shadow #a02'],
    ],
    [
      'in a prop',
      'import { Svg } from "svg"; export const A = () => <Svg fill="#a03" trackColor={{ true: "#a04" }} />;',
      ['fill #a04', 'ink #a03'],
    ],
    [
      'in a gradient',
      "import { LinearGradient } from 'g'; export const A = () => <LinearGradient colors={['#a05', '#a050']} />;",
      ['fill #a05', 'fill #a050'],
    ],
    [
      'through a variable',
      "export function A(p) { let c = '#a06'; if (p.on) c = '#a07'; return <View style={{ borderColor: c }} />; }",
      ['border #a06', 'border #a07'],
    ],
    [
      'through a function',
      `const tone = (n) => { switch (n) { case 1: return '#a08'; } }; ${view('{ backgroundColor: tone(p.n) }')}`,
      ['fill #a08'],
    ],
    [
      'through a table',
      `const TONES = { low: '#a09', high: '#a0a' }; ${view('{ backgroundColor: TONES[p.level] }')}`,
      ['fill #a09', 'fill #a0a'],
    ],
    [
      'in the role that a component gives its prop',
      'const B = ({ color }) => <View style={{ backgroundColor: color }} />; export const A = () => <B color="#a0b" />;',
      ['fill #a0b'],
    ],
    [
      'by an alias, a barrel and a namespace',
      `import { Palette } from '~/design'; ${view('{ borderColor: Palette.more.deep }')}`,
      ['border #b01'],
    ],
    [
      'in an enum',
      `import { Palette } from './design'; ${view('{ borderColor: Palette.Tone.Hot }')}`,
      ['border #b02'],
    ],
    [
      'taken apart',
      `import { more } from './design/palette'; const { deep } = more; ${view('{ color: deep }')}`,
      ['ink #b01'],
    ],
    ['from CommonJS', `const old = require('./old'); ${view('{ color: old.rust }')}`, ['ink #b03']],
    ["by Babel's alias", `import old from '#old'; ${view('{ color: old.rust }')}`, ['ink #b03']],
    [
      'with an alpha joined on',
      `const RED = '#aa0000'; ${view("{ backgroundColor: RED + '80', borderColor: `${RED}40` }")}`,
      ['border #aa000040', 'fill #aa000080'],
    ],
    [
      'that is only a default',
      'import { Ionicons } from \'@expo/vector-icons\'; export const A = () => <><Text>a</Text><Ionicons name="x" /></>;',
      ['ink #000000', 'ink #000000'],
    ],
  ],
  {
    'tsconfig.json':
      '{ /* with a comment */ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
    'babel.config.js':
      "module.exports = { plugins: [['module-resolver', { alias: { '#old': './src/old' } }]] };",
    'src/design/index.ts': "export * as Palette from './palette';",
    'src/design/palette.ts':
      "const base = { deep: '#b01' } as const; export const more = { ...base }; export enum Tone { Hot = '#b02' }",
    'src/old.js': "module.exports = { rust: '#b03' };",
  },
);

table('it leaves alone', [
  [
    'text that looks like a colour',
    'export const A = () => <View testID="#abc" accessibilityLabel="red" />; track("#bad"); export const issue = "#123";',
    [],
  ],
  ["a product's colour", "export const buy = () => api.post({ color: 'red', size: 3 });", []],
  [
    'the name of a variant',
    'const B = ({ color }) => <View style={{ flex: color === "red" ? 1 : 2 }} />; export const A = () => <B color="red" />;',
    [],
  ],
  [
    'what is clear',
    view("{ backgroundColor: 'transparent', borderColor: 'rgba(0, 0, 0, 0)' }"),
    [],
  ],
  ['a constant that nothing paints', "export const Colors = { textColor: '#123456' };", []],
  [
    'text inside text',
    'export const A = (p) => <Text style={{ color: p.color }}>a <Text>b</Text></Text>;',
    [],
  ],
  [
    'a kept property',
    view("{\n// livery-keep: the logo\nborderColor: '#a01', shadowColor: '#a02' }"),
    ['shadow #a02'],
  ],
  [
    'a kept attribute',
    'import { Svg } from "svg"; export const A = () => <Svg /* livery-keep */ fill="#a01" stroke="#a03" />;',
    ['ink #a03'],
  ],
  ['a kept statement', `// livery-keep\n// Two lines.\n${view("{ borderColor: '#a01' }")}`, []],
  ['a kept constant', `// livery-keep\nconst LOGO = '#a01';\n${view('{ borderColor: LOGO }')}`, []],
  [
    'a kept element',
    'export const A = () => <View>{/* livery-keep */}\n<Text style={{ color: "red" }} /></View>;',
    [],
  ],
  [
    'plain text on a fill that is kept',
    `export const A = () => <View style={{ /* livery-keep */ backgroundColor: 'white' }}><Text>a</Text></View>;`,
    [],
  ],
]);

table(
  'it lists a colour that is',
  [
    [
      'computed',
      `import { darken } from 'x'; ${view("{ borderColor: darken('#a01') }")}`,
      ['computed'],
    ],
    [
      'compared',
      "export function A(p) { const c = p.on ? '#a01' : p.c; return <View style={{ borderColor: c, flex: c === p.c ? 1 : 0 }} />; }",
      ['compared'],
    ],
    [
      'in state',
      "export function A() { const [c, setC] = useState('#a01'); return <View onLayout={() => setC('#a02')} style={{ borderColor: c }} />; }",
      ['state', 'state'],
    ],
    [
      'in data',
      `const ROWS = [{ color: '#a01' }]; export const A = () => ROWS.map((row) => <View style={{ borderColor: row.color }} />);`,
      ['data'],
    ],
    [
      'sent away',
      "export const A = () => <View onLayout={() => save({ backgroundColor: '#a01' })} />;",
      ['passedOn'],
    ],
    [
      "perhaps another library's token",
      'import { Box } from "native-base"; export const A = () => <Box bg="white" />;',
      ['passedOn'],
    ],
    [
      'named by a type',
      "const B = (p: { tint: 'red' | 'blue' }) => <View style={{ borderColor: p.tint }} />; export const A = () => <B tint=\"red\" />;",
      ['typedName'],
    ],
    [
      "picked by the app's own dark mode",
      view("{ borderColor: p.isDark ? '#fff' : '#000' }"),
      ['ownDarkMode', 'ownDarkMode'],
    ],
    [
      'different on Android',
      `import { tint } from './tint'; ${view('{ borderColor: tint }')}`,
      ['platformFile'],
    ],
    ['in CSS', 'export const A = styled.View`margin: 0; background-color: #a01;`;', ['css']],
    ['a default prop', `${view('{}')} A.defaultProps = { color: '#a01' };`, ['defaultProps']],
    [
      'used outside a render',
      "export function warn() { showMessage({ backgroundColor: '#a01' }); }",
      ['outsideRender'],
    ],
    [
      'in a component that is also called',
      "const B = () => <View style={{ borderColor: '#a01' }} />; export const A = (p) => p.on ? <B /> : B();",
      ['calledAsFunction'],
    ],
    [
      'in a class that is extended',
      "class B extends Component { render() { return <View style={{ borderColor: '#a01' }} />; } } export class A extends B {}",
      ['classInUse'],
    ],
    [
      'in a listener without this',
      "export class A extends Component { paint() { view.setNativeProps({ color: '#a01' }); } render() { on(this.paint); } }",
      ['unboundMethod'],
    ],
    [
      'in a constant that is compared',
      `const ON = { borderColor: '#a01' }; ${view('p.style === ON ? ON : null')}`,
      ['identity'],
    ],
    [
      'in a sheet that a test imports',
      `export const tested = StyleSheet.create({ a: { borderColor: '#a01' } }); ${view('tested.a')}`,
      ['unknownUsers'],
    ],
    [
      'in a sheet that an unknown alias may import',
      `export const lost = StyleSheet.create({ a: { borderColor: '#a01' } }); ${view('lost.a')}`,
      ['unknownUsers'],
    ],
    [
      'missing from a Text that has a prop of Box',
      'export const A = () => <Text variant="big">a</Text>;',
      ['uncoloredText'],
    ],
    [
      'missing from a Text that is handed such a prop',
      'const B = (p) => <Text {...p} />; export const A = () => <B flex={1} />;',
      ['uncoloredText'],
    ],
  ],
  {
    'src/tint.ios.ts': "export const tint = '#b01';",
    'src/tint.android.ts': "export const tint = '#b02';",
    'src/a.test.ts': "import { tested } from './case16'; expect(tested.a).toBeTruthy();",
    'src/b.ts': "import { lost } from 'Styles'; lost.a;",
  },
);

test('tests, packages and what lies outside the folder are not converted', () => {
  const source = HEAD + view("{ borderColor: 'red' }");
  const names = [
    'src/a.test.tsx',
    'src/__tests__/a.tsx',
    'src/node_modules/a/a.tsx',
    'other/a.tsx',
    'src/a.tsx',
  ];
  const { files } = appWith(Object.fromEntries(names.map((name) => [name, source]))).report();
  expect(files).toEqual(['src/a.tsx', 'src/theme.ts']);
});
