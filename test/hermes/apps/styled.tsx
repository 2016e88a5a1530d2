import { memo, type ReactNode } from 'react';
import * as Native from 'react-native';
import { createTheming } from 'react-native-livery';
import { createStyled } from 'react-native-livery/styled';
import { render } from '../phone/surface';
import { restyleProps, setScheme, withLivery, withRestyle, type Tree } from './besideRestyle';

export const openStylePropsApp = () => ({
  restyleProps,
  setScheme,
  showLivery: (tree: Tree) => render(withLivery(tree)),
  showRestyle: (tree: Tree, scheme: 'light' | 'dark') => render(withRestyle(tree, scheme)),
});

export function openStyledApp() {
  const theming = createTheming({
    light: { colors: { text: '#000000', card: '#ffffff', primary: '#0000ff' } },
    dark: { colors: { text: '#ffffff', card: '#222222', primary: '#8888ff' } },
    syncPlatform: false,
  });
  const { styled, Box, Text } = createStyled(theming);
  const Chip = styled(Native.Pressable, ({ colors }) => ({
    backgroundColor: colors.card,
    variants: { dims: { true: { pressed: { opacity: 0.5 } } } },
    disabled: { opacity: 0.25 },
  }));
  const Label = styled(Text, ({ colors }) => ({ pressed: { color: colors.primary } }));
  const PlainView = styled(Native.View, () => ({ padding: 1, backgroundColor: 'red' }));
  const PlainText = styled(Native.Text, () => ({ fontSize: 20, color: 'red' }));

  const log: string[] = [];
  const Screen = memo(function Screen(props: { dims?: boolean; disabled?: boolean }) {
    log.push('screen');
    return (
      <Box testID="page" backgroundColor="card">
        <Chip
          testID="chip"
          {...props}
          onPressIn={() => log.push('onPressIn')}
          onPress={() => log.push('onPress')}
        >
          <Label>Label</Label>
          <Text>Plain</Text>
          <Chip testID="inner">
            <Label>Inner</Label>
          </Chip>
        </Chip>
      </Box>
    );
  });
  const show = (children: ReactNode) =>
    render(<theming.ThemeProvider>{children}</theming.ThemeProvider>);

  return {
    toggleTheme: () => theming.toggleTheme(),
    log: () => log.splice(0),
    showChips: (props: object) => show(<Screen {...props} />),
    showNested: () =>
      show(
        <Native.Animated.Text style={{ color: 'red' }}>
          <Text testID="in text">Nested</Text>
          <Native.View>
            <Text testID="in view">Inline</Text>
          </Native.View>
        </Native.Animated.Text>,
      ),
    showStyled: (view: object, text: object) =>
      show(
        <PlainView {...view}>
          <PlainText {...text}>
            a<PlainText {...text}>b</PlainText>
          </PlainText>
          <PlainText {...text}>c</PlainText>
        </PlainView>,
      ),
    showNative(view: Native.ViewProps, given: Native.TextProps) {
      const text = { ...given, style: [{ fontSize: 20, color: 'red' }, given.style] };
      show(
        <Native.View {...view} style={[{ padding: 1, backgroundColor: 'red' }, view.style]}>
          <Native.Text {...text}>
            a<Native.Text {...text}>b</Native.Text>
          </Native.Text>
          <Native.Text {...text}>c</Native.Text>
        </Native.View>,
      );
    },
  };
}
