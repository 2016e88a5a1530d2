import { Pressable, Text, View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { render } from '../phone/surface';
import { storages } from './storage';

const theme = (page: string, ink: string) => ({ colors: { page, ink, badge: '#ff0000' } });

export function openEngineApp(storage: keyof typeof storages) {
  const theming = createTheming({
    light: theme('#ffffff', '#111111'),
    dark: theme('#222222', '#eeeeee'),
    palettes: { sea: { light: theme('#ddeeff', '#001133'), dark: theme('#001133', '#ddeeff') } },
    storage: storages[storage],
  });
  const { ThemeProvider, ThemeScope, makeStyles } = theming;
  const useStyles = makeStyles(({ colors }) => ({
    page: { backgroundColor: colors.page },
    label: { color: colors.ink },
  }));
  const useBadge = makeStyles(({ colors }) => ({ badge: { backgroundColor: colors.badge } }));
  const rendered: string[] = [];

  function Panel({ name }: { name: string }) {
    const styles = useStyles();
    rendered.push(name);
    return (
      <View testID={name} style={styles.page}>
        <Text testID={`${name} label`} style={styles.label} />
      </View>
    );
  }

  function Badge() {
    rendered.push('badge');
    return <View testID="badge" style={useBadge().badge} />;
  }

  render(
    <ThemeProvider>
      <Panel name="page" />
      <ThemeScope scheme="inverse">
        <Panel name="inverse" />
      </ThemeScope>
      <ThemeScope scheme="dark" palette="sea">
        <Panel name="fixed" />
      </ThemeScope>
      <Badge />
      <Pressable testID="toggle" onPress={theming.toggleTheme} />
    </ThemeProvider>,
  );
  return { ...theming, rendered: () => rendered.splice(0) };
}
