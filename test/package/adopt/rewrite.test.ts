import { adopted, appWith, code } from '../../support/adopt';

const converted = (source: string, name = 'src/a.tsx') => adopted({ [name]: source }).read(name);

test('a sheet becomes a hook, above early returns and in dependency lists, and comments stay', () => {
  expect(
    converted(code`
      import { useCallback } from 'react';
      import {
        StyleSheet,
        View, // the box
      } from 'react-native';

      const LINE = '#dddddd';

      export function A({ items }) { // a list
        if (!items) return null;
        const row = useCallback(() => <View style={[styles.row, { borderColor: LINE }]} />, [items]);
        return row();
      }

      const styles = StyleSheet.create({
        row: { backgroundColor: 'white' /* for now */ },
      });
    `),
  ).toBe(code`
    import { useCallback } from 'react';
    import {
      View, // the box
    } from 'react-native';
    import { makeStyles, useTheme } from './theme';

    export function A({ items }) { // a list
      const { colors } = useTheme();
      const styles = useStyles();
      if (!items) return null;
      const row = useCallback(() => <View style={[styles.row, { borderColor: colors.line }]} />, [items, colors, styles]);
      return row();
    }

    const useStyles = makeStyles(({ colors }) => ({
      row: { backgroundColor: colors.background /* for now */ },
    }));
  `);
});

test("an arrow gets a body, in the file's own style, and a template keeps its text", () => {
  const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const before =
    'import {View} from "react-native"\n\nexport const A = () => (\n\t<View id={`a\nb`}\n\t\tstyle={{borderColor: "#ddd"}} />\n)\n';
  const after =
    'import {View} from "react-native"\nimport {useTheme} from "./theme"\n\nexport const A = () => {\n\tconst {colors} = useTheme()\n' +
    '\treturn (\n\t\t<View id={`a\nb`}\n\t\t\tstyle={{borderColor: colors.border}} />\n\t)\n}\n';
  expect(converted(windows(before))).toBe(windows(after));
});

test('names that the file has already are not taken', () => {
  expect(
    converted(code`
      import { useTheme } from 'paper';
      import { View } from 'react-native';
      export default function home() {
        const { colors } = useTheme();
        return <View style={{ color: colors.x, borderColor: '#ddd' }} />;
      }
    `),
  ).toBe(code`
    import { useTheme } from 'paper';
    import { View } from 'react-native';
    import { useTheme as useAppTheme } from './theme';
    export default function Home() {
      const { colors: themeColors } = useAppTheme();
      const { colors } = useTheme();
      return <View style={{ color: colors.x, borderColor: themeColors.border }} />;
    }
  `);
});

test('a helper, a callback and a part of a constant are handed the colours', () => {
  expect(
    converted(
      code`
      import { List, View } from 'ui';
      const design = { gap: 4, box: { borderColor: '#ddd' } };
      const edge = on => ({ shadowColor: on && '#000' });
      const Item = () => <View style={design.box} />;
      function footer() { return <View tint="#000" />; }
      export function A() {
        return <List renderItem={Item} renderFooter={footer} style={[edge(true), { gap: design.gap }]} />;
      }
    `,
      'src/a.js',
    ),
  ).toBe(code`
    import { List, View } from 'ui';
    import { useTheme } from './theme';
    const design = { gap: 4, box: (colors) => ({ borderColor: colors.border }) };
    const edge = (colors, on) => ({ shadowColor: on && colors.shadow });
    const Item = (colors) => () => <View style={design.box(colors)} />;
    function footer(colors) { return <View tint={colors.text} />; }
    export function A() {
      const { colors } = useTheme();
      return <List renderItem={Item(colors)} renderFooter={footer.bind(null, colors)} style={[edge(colors, true), { gap: design.gap }]} />;
    }
  `);
});

test('a Flow class is wrapped after its statics, and its list and its update check follow', () => {
  expect(
    converted(
      code`
      // @flow
      import { FlatList, StyleSheet, View } from 'react-native';

      /** A list. */
      export class A extends Component<Props> {
        shouldComponentUpdate(next) {
          return next.id !== this.props.id;
        }
        row(item: ?Item) {
          return <View style={style.row} />;
        }
        render() {
          return <FlatList renderItem={this.row} />;
        }
      }
      A.title = 'A';
      const style = StyleSheet.create({ row: { borderColor: '#ddd' } });
    `,
      'src/a.js',
    ),
  ).toBe(code`
    // @flow
    import { FlatList, StyleSheet, View } from 'react-native';
    import { withStyles } from './theme';

    type ThemeProps = { styles: any, theme: any };

    /** A list. */
    class A extends Component<Props & ThemeProps> {
      shouldComponentUpdate(next) {
        if (next.theme !== this.props.theme) return true;
        return next.id !== this.props.id;
      }
      row(item: ?Item) {
        const { styles: style } = this.props;
        return <View style={style.row} />;
      }
      render() {
        return <FlatList renderItem={this.row.bind(this)} extraData={this.props.theme} />;
      }
    }
    A.title = 'A';

    const ThemedA = withStyles((theme) => createStyle(theme))(A);
    export { ThemedA as A };
    const createStyle = ({ colors }) => StyleSheet.create({ row: { borderColor: colors.border } });
  `);
});

test('an exported sheet is renamed through barrels, and stays light only where no component renders', () => {
  const app = adopted({
    'src/sheet.js':
      "import { StyleSheet } from 'react-native';\nexport default StyleSheet.create({ a: { borderColor: '#ddd' } });\n",
    'src/index.js': "export { default as common } from './sheet';\n",
    'src/a.js':
      "import * as S from '.';\nexport function A() {\n  return <b style={S.common.a} />;\n}\n",
    'src/b.js': "import sheet from './sheet';\nregister(sheet.a);\n",
  });
  expect(app.read('src/index.js')).toBe("export { default as createCommon } from './sheet';\n");
  expect(app.read('src/a.js')).toContain(
    'const common = useThemedStyles(S.createCommon);\n  return <b style={common.a} />',
  );
  expect(app.read('src/b.js')).toBe(code`
    import createSheet from './sheet';
    import { light } from './theme';

    const sheet = createSheet(light);
    register(sheet.a);
  `);
  for (const { leftovers } of [app.first, app.report()]) {
    expect(leftovers).toMatchObject([{ file: 'src/b.js', reason: 'fixedToLight' }]);
  }
});

test("Text and TextInput are the theme's, but for their types and statics", () => {
  expect(
    converted(code`
      import { Text, TextInput } from 'react-native';
      import { TextInput as Field } from 'react-native-gesture-handler';
      export function A({ ref }: { ref: Ref<TextInput> }) {
        return <><Text>a</Text><TextInput ref={ref} /><Field style={{ flex: 1 }} /></>;
      }
    `),
  ).toBe(code`
    import { TextInput as NativeTextInput } from 'react-native';
    import { TextInput as Field } from 'react-native-gesture-handler';
    import { Text, TextInput, useTheme } from './theme';
    export function A({ ref }: { ref: Ref<NativeTextInput> }) {
      const { colors } = useTheme();
      return <><Text>a</Text><TextInput ref={ref} /><Field style={[{ color: colors.text }, { flex: 1 }]} /></>;
    }
  `);
});

test('an icon gets a colour wherever it may have none', () => {
  const text = converted(code`
    import { Ionicons } from '@expo/vector-icons';
    const Back = ({ color }) => <Ionicons color={color} />;
    const Next = ({ color }) => <Ionicons color={color} />;
    export const A = (p) => <><Back /><Next color={p.color} /><Ionicons color={p.on ? p.color : undefined} /></>;
  `);
  expect(text.match(/Ionicons color={.*?}/g)).toEqual([
    'Ionicons color={color ?? colors.text}',
    'Ionicons color={color}',
    'Ionicons color={p.on ? p.color : colors.text}',
  ]);
});

describe('the root', () => {
  const SCREEN = { 'src/a.tsx': "export const A = () => <b style={{ borderColor: '#ddd' }} />;\n" };

  test('that is registered gets the provider, and its navigator and status bar follow', () => {
    const app = adopted({
      ...SCREEN,
      'index.js':
        "import { AppRegistry } from 'react-native';\nimport Root from './src/Root';\nAppRegistry.registerComponent('a', () => Root);\n",
      'src/Root.tsx': code`
        import { NavigationContainer } from '@react-navigation/native';
        import { StatusBar } from 'expo-status-bar';
        const Root = () => <NavigationContainer><StatusBar style="dark" /></NavigationContainer>;
        export default wrap(Root);
      `,
    });
    expect(app.read('src/Root.tsx')).toBe(code`
      import { DarkTheme, DefaultTheme, NavigationContainer } from '@react-navigation/native';
      import { StatusBar } from 'expo-status-bar';
      import { ThemeProvider, useTheme } from './theme';
      const Root = () => {
        const { isDark } = useTheme();
        return (
          <ThemeProvider>
            <NavigationContainer theme={isDark ? DarkTheme : DefaultTheme}><StatusBar style={isDark ? 'light' : 'dark'} /></NavigationContainer>
          </ThemeProvider>
        );
      };
      export default wrap(Root);
    `);
  });

  test("of Expo Router gets it too, the theme stays out of the routes, and Expo's setting is made", () => {
    const app = adopted(
      {
        'package.json': '{ "dependencies": { "expo": "~59.0.0", "expo-router": "~59.0.0" } }',
        'app.json':
          '{\n  "expo": {\n    "userInterfaceStyle": "light",\n    "platforms": ["ios"]\n  }\n}\n',
        'app/index.tsx': SCREEN['src/a.tsx'],
        'app/_layout.tsx':
          "import { Stack } from 'expo-router';\nexport default function Layout() {\n  return <Stack />;\n}\n",
      },
      'app',
    );
    expect(app.first.theme).toBe('theme.ts');
    expect(app.read('app.json')).toBe(
      '{\n  "expo": {\n    "userInterfaceStyle": "automatic",\n    "platforms": ["ios"]\n  }\n}\n',
    );
    expect(app.read('app/_layout.tsx')).toBe(code`
      import { DarkTheme, DefaultTheme, ThemeProvider as NavigationThemeProvider, Stack } from 'expo-router';
      import { ThemeProvider, useTheme } from '../theme';
      export default function Layout() {
        const { isDark } = useTheme();
        return (
          <ThemeProvider>
            <NavigationThemeProvider value={isDark ? DarkTheme : DefaultTheme}>
              <Stack />
            </NavigationThemeProvider>
          </ThemeProvider>
        );
      }
    `);
  });

  test('that cannot be found, and settings that cannot be made, are next steps', () => {
    const { nextSteps } = appWith({
      ...SCREEN,
      'package.json': '{ "dependencies": { "expo": "*" } }',
      'app.config.ts': "export default { userInterfaceStyle: 'light' };",
      'ios/A/Info.plist': '<key>UIUserInterfaceStyle</key>\n<string>Light</string>',
    }).report();
    expect(nextSteps).toEqual(
      [
        /npx expo install react-native-livery/,
        /<ThemeProvider>, from src\/theme.ts/,
        /from ios\/A\/Info.plist/,
        /expo-system-ui/,
        /"automatic" in app.config.ts/,
        /Look at each screen/,
      ].map((step) => expect.stringMatching(step)),
    );
  });
});

test("a later run adds to the theme, keeps the person's edits, and reuses what is there", () => {
  const app = adopted({
    'src/a.js': code`
      import { StyleSheet, View } from 'react-native';
      const edge = () => ({ borderColor: '#ddd' });
      export function A() {
        return <View style={[styles.a, edge()]} />;
      }
      const styles = StyleSheet.create({ a: { borderColor: '#ddd' } });
    `,
  });
  const edited = app
    .read('src/theme.js')
    .replace(/(dark[^]*border: )'#\w+',/, "$1'#123456', // Mine.");
  app.write({
    'src/theme.js': edited,
    'src/a.js': app
      .read('src/a.js')
      .replaceAll('colors.border }', "colors.border, borderTopColor: '#ddd', shadowColor: '#111' }")
      .replace('(colors)]', "(colors), { borderColor: '#ddd' }]"),
  });
  app.run('src --write');
  expect(app.read('src/theme.js')).toBe(edited.replace(/border: .*/g, "$&\n    shadow: '#111',"));
  expect(app.read('src/a.js')).toBe(code`
    import { View } from 'react-native';
    import { makeStyles, useTheme } from './theme';
    const edge = (colors) => ({ borderColor: colors.border, borderTopColor: colors.border, shadowColor: colors.shadow });
    export function A() {
      const { colors } = useTheme();
      const styles = useStyles();
      return <View style={[styles.a, edge(colors), { borderColor: colors.border }]} />;
    }
    const useStyles = makeStyles(({ colors }) => ({ a: { borderColor: colors.border, borderTopColor: colors.border, shadowColor: colors.shadow } }));
  `);
});
