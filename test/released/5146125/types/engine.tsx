import { Component, createRef } from 'react';
import { PlatformColor, Text, View, type ViewProps } from 'react-native';
import { createTheming, extendTheme, type ThemeOf } from 'react-native-livery';
import { createTheming as createDomTheming } from 'react-native-livery/dom';
import { forEachLook, memoryStorage } from 'react-native-livery/testing';

const is = <Type,>(value: Type) => value;

const light = { colors: { background: '#fff', text: '#000' }, spacing: { md: 12 } };
const dark = extendTheme(light, { colors: { background: '#000' } });
const theming = createTheming({
  light,
  dark,
  highContrast: { dark },
  palettes: { ocean: { light, dark }, midnight: { dark, highContrast: { dark } } },
  defaultPreference: { palette: 'ocean' },
  storage: memoryStorage(),
  onChange: (state) => is<number>(state.theme.spacing.md),
  standard: (theme) => ({ colors: { primary: theme.colors.text } }),
});
const { ThemeProvider, ThemeScope, makeStyles, useTheme, setTheme, updateTheme } = theming;
is<ThemeOf<typeof theming>>(light);

// Themes
const lacking = { colors: { background: '#000' }, spacing: { md: 12 } };
const extra = { colors: { ...light.colors, glow: '#f00' }, spacing: { md: 12 } };
// @ts-expect-error a missing key
createTheming({ light, dark: lacking });
// @ts-expect-error an extra key
createTheming({ light, dark: extra });
// @ts-expect-error an extra key in a palette
createTheming({ light, palettes: { ocean: { dark: extra } } });
// @ts-expect-error a missing key in a high-contrast theme
createTheming({ light, highContrast: { light: lacking } });
// @ts-expect-error a token of another type
createTheming({ light, dark: { ...light, spacing: { md: 'wide' } } });
// @ts-expect-error a palette with no theme
createTheming({ light, palettes: { ocean: {} } });
// @ts-expect-error a misspelt scheme
createTheming({ light, palettes: { ocean: { light, drak: dark } } });
// @ts-expect-error an unknown default palette
createTheming({ light, defaultPreference: { palette: 'ocean' } });
// @ts-expect-error an unknown option
createTheming({ light, storgae: null });
is<string>(createTheming({ dark }).getState().theme.colors.text);
createTheming({
  light: { title: { fontSize: 1 }, components: { Button: { size: 1 } } },
  dark: { title: { fontSize: 1, letterSpacing: 1 } },
});
createTheming({ light: { text: PlatformColor('label') }, dark: { text: '#fff' } });
createTheming({ light: { text: '#000' }, dark: { text: PlatformColor('label') } });

const constant = createTheming({
  light: { text: '#000', weight: '700', scale: [1, 2] } as const,
  dark: { text: '#fff', weight: '600', scale: [2, 3] } as const,
});
constant.updateTheme({ text: 'red', scale: [4, 5] });
constant.registerPalette('more', { light: { text: 'red', weight: '400', scale: [1, 1] } });
constant.makeStyles((theme) => ({ title: { fontWeight: theme.weight } }));

// Patches
// @ts-expect-error an unknown token
extendTheme(light, { colors: { backgroud: '#000' } });
// @ts-expect-error a token of another type
updateTheme({ spacing: { md: '12' } });
// @ts-expect-error an unknown token from a function
updateTheme(() => ({ spacing: { xl: 1 } }));
updateTheme((theme, look) => ({ spacing: { md: look.scheme === 'dark' ? theme.spacing.md : 0 } }));
updateTheme({ components: { Button: { variant: 'tonal' } } });

// Choices
setTheme({ mode: 'dark', palette: 'midnight', contrast: 'high' }, { transition: null });
setTheme({ palette: theming.registerPalette('server', JSON.parse('{}')) });
setTheme(theming.getState().preference);
// @ts-expect-error an unknown palette
setTheme({ palette: 'forest' });
// @ts-expect-error an unknown mode
setTheme({ mode: 'auto' });
// @ts-expect-error a palette with other keys
theming.registerPalette('other', { light: lacking });
forEachLook(theming, (look, theme) => is<[string, number]>([look.palette, theme.spacing.md]));

// Styles
const useStyles = makeStyles((theme) => ({
  card: { flexDirection: 'row', backgroundColor: theme.colors.background },
  title: { fontWeight: '700', position: 'absolute' },
}));
const useSized = makeStyles((_, { size }: { size: number }) => ({ box: { width: size } }));
// @ts-expect-error an unknown token
makeStyles((theme) => ({ card: { color: theme.colors.primary } }));
// @ts-expect-error an unknown style property
makeStyles(() => ({ card: { flex: 1, colour: 'red' } }));
// @ts-expect-error a wrong style value
makeStyles(() => ({ card: { flexDirection: 'sideways' } }));

class Box extends Component<ViewProps & { theme: typeof light; size: number }> {
  static sizes = [1, 2];
}
const ThemedBox = theming.withTheme(Box);
const Styled = theming.withStyles((theme) => ({ box: { gap: theme.spacing.md } }))(
  ({ styles }: { styles: { box: ViewProps['style'] }; label: string }) => (
    <View style={styles.box} />
  ),
);
const DefaultedText = theming.withDefaultProps('Text', Text);
const dom = createDomTheming({ light });
const useDomStyles = dom.makeStyles((theme) => ({
  a: { display: 'grid', '--gap': theme.spacing.md },
}));

export function App() {
  const styles = useStyles();
  is<number>(useTheme((theme) => theme.spacing.md));
  // @ts-expect-error an unknown style name
  is(styles.button);
  // @ts-expect-error the factory needs its props
  useSized();
  return (
    <ThemeProvider preference={{ mode: 'dark' }} onPreferenceChange={setTheme}>
      <View style={[styles.card, useSized({ size: 1 }).box]} onTouchEnd={theming.toggleTheme} />
      <DefaultedText style={styles.title} ref={createRef<Text>()} />
      <ThemeScope scheme="inverse" palette="ocean" override={{ spacing: { md: 1 } }} />
      <ThemedBox size={ThemedBox.sizes[0]!} ref={createRef<Box>()} theme={{ spacing: { md: 1 } }} />
      <Styled label="a" />
      <div style={useDomStyles().a} onClick={dom.toggleTheme} />
      {/* @ts-expect-error an unknown palette */}
      <ThemeScope palette="forest" />
      {/* @ts-expect-error an unknown token */}
      <ThemeScope override={{ colors: { glow: 'red' } }} />
      {/* @ts-expect-error the component's own props are still needed */}
      <ThemedBox />
    </ThemeProvider>
  );
}
