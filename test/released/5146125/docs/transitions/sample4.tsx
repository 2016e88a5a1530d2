import { useSharedTheme } from 'react-native-livery/reanimated';
import Animated, { useAnimatedStyle, withTiming } from 'react-native-reanimated';
import { theming } from './theme';

export function Glow() {
  const theme = useSharedTheme(theming);
  const style = useAnimatedStyle(() => ({
    backgroundColor: withTiming(theme.value.colors.primary),
  }));
  return <Animated.View style={style} />;
}
