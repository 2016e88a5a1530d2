import { useRef, type MouseEvent } from 'react';
import { Easing, Pressable, type View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { useSharedTheme } from 'react-native-livery/reanimated';
import { standardPalette } from 'react-native-livery/standard';
import { circularReveal, fade, shapeReveal, wipe } from 'react-native-livery/transitions';
import { Easing as ReanimatedEasing, useAnimatedStyle } from 'react-native-reanimated';

const theming = createTheming({ light: { gap: 1 }, dark: { gap: 2 }, transition: fade() });

export function Toggle() {
  const ref = useRef<View>(null);
  const theme = useSharedTheme(theming);
  useAnimatedStyle(() => ({ margin: theme.value.gap }));
  // @ts-expect-error The theme has no such token.
  useAnimatedStyle(() => ({ margin: theme.value.size }));
  // @ts-expect-error It is read-only.
  theme.value = { gap: 3 };
  return (
    <Pressable
      ref={ref}
      onPress={(origin) => theming.toggleTheme({ transition: circularReveal({ origin }) })}
      onLongPress={() => theming.setTheme({}, { transition: shapeReveal({ origin: ref }) })}
    />
  );
}

export const fromClick = (origin: MouseEvent) => shapeReveal({ origin, shape: 'M0 0h1v1z' });

fade({ easing: Easing.out(Easing.cubic) });
fade({ easing: ReanimatedEasing.bezier(0, 0, 1, 1) });
fade({ easing: standardPalette.light.motion.easing.emphasized });
// @ts-expect-error Not a direction.
wipe({ direction: 'top' });
// @ts-expect-error A fade has no origin.
fade({ origin: { x: 0, y: 0 } });
