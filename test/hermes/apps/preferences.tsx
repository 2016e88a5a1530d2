import { View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { render } from '../phone/surface';
import { storages } from './storage';

/** An app with settings, and with sheets that read the window. */
export function openPreferencesApp(storage: keyof typeof storages) {
  const theming = createTheming({
    light: { page: '#ffffff', accent: '#0000ff', gap: 16 },
    dark: { page: '#222222', accent: '#0000ff', gap: 16 },
    storage: storages[storage],
    settings: {
      trueBlack: {
        default: false,
        apply: (_, isOn, look) =>
          isOn && look.scheme === 'dark' ? { page: '#000000' } : undefined,
      },
      accent: { default: '#0000ff', apply: (_, accent) => ({ accent }) },
    },
  });
  const { ThemeProvider, ThemeScope, makeStyles } = theming;
  const sheets = {
    page: makeStyles((theme) => ({ box: { backgroundColor: theme.page } })),
    accent: makeStyles((theme) => ({ box: { backgroundColor: theme.accent } })),
    layout: makeStyles((theme, _, { select }) => ({
      box: { padding: select({ compact: theme.gap, expanded: 2 * theme.gap }) },
    })),
    half: makeStyles((_theme, _, { window }) => ({ box: { width: window.width / 2 } })),
    wide: makeStyles((_theme, _, { select }) => ({
      box: { margin: select({ compact: 0, large: 8 }) },
    })),
  };
  const rendered: string[] = [];

  function Box({ sheet, name = sheet }: { sheet: keyof typeof sheets; name?: string }) {
    rendered.push(name);
    return <View testID={name} style={sheets[sheet]().box} />;
  }

  render(
    <ThemeProvider>
      {(Object.keys(sheets) as (keyof typeof sheets)[]).map((sheet) => (
        <Box key={sheet} sheet={sheet} />
      ))}
      <ThemeScope scheme="inverse">
        <Box sheet="page" name="inverse" />
      </ThemeScope>
    </ThemeProvider>,
  );
  return { setTheme: theming.setTheme, rendered: () => rendered.splice(0) };
}
