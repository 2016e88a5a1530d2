import { act, render, renderHook, screen } from '@testing-library/react-native';
import type { ReactNode } from 'react';
import { Platform, PlatformColor } from 'react-native';
import { createTheming } from 'react-native-livery';
import {
  toNavigationTheme,
  toPaperTheme,
  useNavigationTheme,
  usePaperTheme,
} from 'react-native-livery/bridges';
import { contrastRatio } from 'react-native-livery/color';
import { createMaterialTheme } from 'react-native-livery/material';
import { standardPalette, useStandardTheme } from 'react-native-livery/standard';
import { Button, Card, Text, View } from 'react-native-livery/ui';
import { device } from '../support/device';
import { familiarThemes } from '../support/familiarThemes';
import { painted } from '../support/paintedStyle';

const useAll = () => ({
  standard: useStandardTheme(),
  navigation: useNavigationTheme(),
  paper: usePaperTheme(),
});

function renderUnder<Theme extends object>(options: { light?: Theme; dark?: Theme }) {
  const theming = createTheming(options as { light: object });
  return { ...theming, ...renderHook(useAll, { wrapper: theming.ThemeProvider }) };
}

test('with no provider, it follows the OS and leaves the platform alone', () => {
  const { result } = renderHook(useStandardTheme);
  expect(result.current).toEqual(standardPalette.light);
  device.setScheme('dark');
  expect(result.current).toEqual(standardPalette.dark);
  device.setHighContrast(true);
  expect(result.current).toEqual(standardPalette.highContrast.dark);
  expect(device.told).toEqual([]);
});

test("fonts are the platform's, and React Native reads every shadow", () => {
  const { fonts, elevation } = standardPalette.light;
  expect(fonts.mono).toBe(Platform.OS === 'ios' ? 'ui-monospace' : 'monospace');
  const parse = require('react-native/Libraries/StyleSheet/processBoxShadow').default;
  const layers = Object.values(elevation).map(({ boxShadow }) => parse(boxShadow).length);
  expect(layers).toEqual([0, 2, 2, 2, 2, 2]);
});

test('themes are the same objects between switches, and again after one', async () => {
  const { result, rerender, setTheme } = renderUnder(familiarThemes.navigation);
  const first = result.current;
  const expectFirst = () => {
    for (const key of ['standard', 'navigation', 'paper'] as const) {
      expect(result.current[key]).toBe(first[key]);
    }
  };
  rerender({});
  expectFirst();
  await act(() => setTheme({ mode: 'dark' }));
  expect([result.current.navigation.dark, result.current.paper.dark]).toEqual([true, true]);
  await act(() => setTheme({ mode: 'light' }));
  expectFirst();
});

test('a token that the standard theme does not use renders nothing', () => {
  const { result, updateTheme } = renderUnder({ light: { primary: 'navy', gap: 1 } });
  const first = result.current;
  act(() => updateTheme({ gap: 2 }));
  expect(result.current).toBe(first);
  act(() => updateTheme({ primary: 'green' }));
  expect(result.current.paper.colors.primary).toBe('#008000');
});

test('each colour from a picker re-themes the app', async () => {
  const { ThemeProvider, registerPalette, setTheme } = createTheming(createMaterialTheme('teal'));
  const { result } = renderHook(useStandardTheme, { wrapper: ThemeProvider });
  for (const color of ['#e53935', '#1e88e5']) {
    const palette = createMaterialTheme(color);
    await act(() => setTheme({ palette: registerPalette('picked', palette) }));
    expect(result.current).toEqual(palette.light);
  }
});

test('all three follow a scope', () => {
  const { ThemeProvider, ThemeScope } = createTheming(familiarThemes.navigation);
  const wrapper = ({ children }: { children: ReactNode }) => (
    <ThemeProvider>
      <ThemeScope scheme="inverse" override={{ colors: { primary: '#ffaa00' } }}>
        {children}
      </ThemeScope>
    </ThemeProvider>
  );
  const colors = { primary: '#ffaa00', background: 'rgb(1, 1, 1)' };
  expect(renderHook(useAll, { wrapper }).result.current).toMatchObject({
    standard: { colors },
    navigation: { dark: true, colors },
    paper: { dark: true, colors },
  });
});

test("a React Navigation theme's colours come back as they went in", () => {
  const { dark } = familiarThemes.navigation;
  expect(renderUnder({ dark }).result.current.navigation.colors).toEqual(dark.colors);
});

test('native colours stay in the standard theme, and are real strings in the bridges', () => {
  const [background, text, primary] = ['a', 'b', 'c'].map((name) => PlatformColor(name));
  const { standard, navigation, paper } = renderUnder({
    dark: { colors: { background, text, primary, error: '#ff8080' } },
  }).result.current;
  expect(standard.colors).toMatchObject({ background, surface: background, onSurface: text });
  const stock = standardPalette.dark.colors;
  expect(navigation.colors).toMatchObject({
    background: stock.background,
    text: stock.onSurface,
    primary: stock.primary,
    notification: '#ff8080',
  });
  expect(paper.colors).toMatchObject({ surface: stock.surface, primary: stock.primary });
});

test('the bridges pick the font file of each weight', () => {
  const fontFiles = { Inter: { 400: { normal: 'Inter-Regular' }, 700: 'Inter-Bold' } };
  const { navigation, paper } = renderUnder({ light: { fonts: { sans: 'Inter' }, fontFiles } })
    .result.current;
  expect(navigation.fonts.medium.fontFamily).toBe('Inter-Regular');
  expect(navigation.fonts.bold).toEqual({ fontFamily: 'Inter-Bold', fontWeight: '400' });
  expect(paper.fonts.labelLarge).toMatchObject({ fontFamily: 'Inter-Regular', fontWeight: '400' });
});

test.each([toNavigationTheme, toPaperTheme])('a plain bridge is stable, and checks', (convert) => {
  expect(convert(standardPalette.dark, 'dark')).toBe(convert(standardPalette.dark, 'dark'));
  expect(() => convert(standardPalette.dark, true as never)).toThrow('unknown scheme true');
  expect(() => convert({ colors: {} } as never, 'dark')).toThrow('no standard theme');
});

test.each(['appBG', 'wall'])(
  'components are readable on a page called %s, with one warning',
  (page) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const { ThemeProvider } = createTheming({ light: { [page]: '#061b09', text: '#e7ece9' } });
    render(
      <ThemeProvider>
        <View background="background">
          <Text>Plain</Text>
          <Card>
            <Text>In a card</Text>
            <Button variant="text">Quiet</Button>
            <Button>Loud</Button>
          </Card>
        </View>
      </ThemeProvider>,
    );
    for (const label of ['Plain', 'In a card', 'Quiet', 'Loud']) {
      const [text, back] = (['color', 'backgroundColor'] as const).map(
        (name) => painted(screen.getByText(label), name) as string,
      );
      expect(contrastRatio(text!, back!)).toBeGreaterThan(4.5);
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('`standard` option')]]);
    warn.mockRestore();
  },
);
