import { useSharedTheme } from 'react-native-livery/reanimated';
import Animated, { useAnimatedStyle } from 'react-native-reanimated';
import { theming } from '../theme';

/** Follows the theme on the UI thread: a switch does not render it. */
export function SharedThemeDot() {
  const theme = useSharedTheme(theming);
  const style = useAnimatedStyle(() => ({ backgroundColor: theme.value.colors.primary }));
  return (
    <Animated.View testID="dot" style={[{ width: 28, height: 28, borderRadius: 14 }, style]} />
  );
}
