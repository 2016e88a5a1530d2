import { useState } from 'react';
import {
  createTheming,
  type Preference,
  type PreferenceOf,
  type ThemeProviderProps,
  type Theming,
} from 'react-native-livery';
import { createTheming as createDomTheming } from 'react-native-livery/dom';
import { forEachLook } from 'react-native-livery/testing';

const is = <Type,>(value: Type) => value;
type Same<A, B> = [A, B] extends [B, A] ? true : false;

const light = { colors: { background: '#fff', primary: '#00f' }, gap: 8 };
const dark = { colors: { background: '#111', primary: '#99f' }, gap: 8 };
const theming = createTheming({
  light,
  dark,
  palettes: { dim: { dark }, paper: { light } },
  settings: {
    trueBlack: {
      default: false,
      apply: (theme, isOn, look) =>
        isOn && look.scheme === 'dark' ? { colors: { background: '#000' } } : undefined,
    },
    density: {
      default: 'roomy',
      values: ['roomy', 'tight'],
      apply: (theme, density) => (density === 'tight' ? { gap: theme.gap / 2 } : undefined),
    },
    accent: { default: '#3f6b3a', apply: (theme, primary) => ({ colors: { primary } }) },
    scale: { default: 1, values: [1, 1.5], apply: (theme, scale) => ({ gap: theme.gap * scale }) },
    haptics: { default: true },
  },
  defaultPreference: { darkPalette: 'dim', settings: { density: 'tight' } },
  migrate: (stored) =>
    stored.amoled ? { mode: 'dark', settings: { trueBlack: true } } : undefined,
  onChange: (state) => is<boolean>(state.preference.settings.trueBlack),
});
const { setTheme, getState, registerPalette, getPalettes, ThemeProvider } = theming;

// Settings
export const { settings } = getState().preference;
is<
  Same<
    typeof settings,
    {
      trueBlack: boolean;
      density: 'roomy' | 'tight';
      accent: string;
      scale: 1 | 1.5;
      haptics: boolean;
    }
  >
>(true);
setTheme({ darkPalette: 'dim', lightPalette: null, settings: { density: 'tight', accent: 'red' } });
setTheme(getState().preference);
// @ts-expect-error an unknown setting
setTheme({ settings: { densty: 'tight' } });
// @ts-expect-error a value that is not listed
setTheme({ settings: { density: 'loose' } });
// @ts-expect-error a value of another type
setTheme({ settings: { trueBlack: 'yes' } });
// @ts-expect-error an unknown palette
setTheme({ darkPalette: 'forest' });
// @ts-expect-error a patch with an unknown token
createTheming({ light, settings: { a: { default: 1, apply: () => ({ gaps: 1 }) } } });
// @ts-expect-error a default that cannot be stored
createTheming({ light, settings: { a: { default: {} } } });
createTheming({
  light,
  settings: { a: { default: 1 } },
  // @ts-expect-error an unknown setting in the defaults
  defaultPreference: { settings: { b: 1 } },
});
forEachLook(theming, (look, theme, values) => is<boolean>(values.trueBlack), { settings: true });
is<Preference>(getState().preference);
is<Pick<Theming<typeof light>, 'useTheme' | 'getState'>>(theming);
is<number>(
  createDomTheming({ light, settings: { size: { default: 1 } } }).getState().preference.settings
    .size,
);

// Palettes
is<string | undefined>(getPalettes().dim.dark?.colors.background);
for (const [name, palette] of Object.entries(getPalettes()))
  is<[string, number | undefined]>([name, palette.light?.gap]);
setTheme({
  palette: registerPalette('loose', { dark: { other: 1 } }, { base: 'dim', keep: true }),
});
registerPalette('whole', { dark }, { keep: true });
// @ts-expect-error only a palette with a base may lack tokens
registerPalette('loose', { dark: { gap: 1 } }, { keep: true });
// @ts-expect-error an unknown base
registerPalette('loose', {}, { base: 'forest' });
export function chooseFromServer(name: string) {
  if (theming.hasPalette(name)) setTheme({ palette: name });
  else is<number>(name.length);
}

// Themes that differ in their keys
const loose = createTheming({
  light,
  dark: { ...dark, colors: { ...dark.colors, glow: '#f0f' } },
  palettes: { paper: { light: { colors: { background: '#eee' }, gap: 4, grain: { size: 1 } } } },
  strictKeys: false,
  settings: {
    dim: { default: false, apply: (theme) => ({ colors: { glow: theme.colors.background } }) },
  },
});
const { theme } = loose.getState();
is<Same<typeof theme.colors.background, string>>(true);
is<Same<typeof theme.colors.glow, string | undefined>>(true);
is<Same<typeof theme.colors.primary, string | undefined>>(true);
is<Same<typeof theme.grain, { size: number } | undefined>>(true);
is(theme);
loose.updateTheme({ colors: { glow: 'red' }, grain: { size: 2 } });
// @ts-expect-error a token that no theme has
loose.updateTheme({ colors: { glwo: 'red' } });

export function Controlled() {
  const [typed, setTyped] = useState<PreferenceOf<typeof theming>>();
  const [plain, setPlain] = useState<Partial<Preference>>({});
  return (
    <ThemeProvider
      preference={typed}
      onPreferenceChange={setTyped}
      initialPreference={{ settings: { density: 'tight' } }}
    >
      <ThemeProvider preference={plain} onPreferenceChange={setPlain} />
    </ThemeProvider>
  );
}

export const fromProps = (props: ThemeProviderProps): Partial<Preference> | undefined =>
  props.preference;

export const signedOut: Promise<void> = createTheming({
  light: { page: 'white' },
  migrate: (old) => ({ darkPalette: null, lightPalette: old.day ? 'paper' : null }),
}).resetPreference();
