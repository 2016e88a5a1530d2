// followWallpaper.ts
import { AppState, Platform } from 'react-native';
import { createMaterialTheme, type MaterialTheme } from 'react-native-livery/material';

let compose: typeof import('@expo/ui/jetpack-compose') | undefined;
try {
  if (Platform.OS === 'android') compose = require('@expo/ui/jetpack-compose');
} catch (error) {
  console.warn('This build lacks @expo/ui, so it has no wallpaper colours.', error);
}

type Roles = Record<string, string>;

function withRoles(theme: MaterialTheme, roles: Roles): MaterialTheme {
  const colors = { ...theme.colors };
  for (const role of Object.keys(colors) as (keyof typeof colors)[]) {
    // Android writes #RRGGBBAA, always opaque.
    colors[role] = roles[role]?.slice(0, 7).toLowerCase() ?? colors[role];
  }
  return { ...theme, colors };
}

function toPalette(light: Roles, dark: Roles) {
  // Android gives no success or warning colours and no high-contrast themes, so these are derived.
  const derived = createMaterialTheme(light.primary);
  return {
    ...derived,
    light: withRoles(derived.light, light),
    dark: withRoles(derived.dark, dark),
  };
}

/** From Android 12, gives the wallpaper's palette at once, and again whenever it has changed. */
export function followWallpaper(onPalette: (palette: ReturnType<typeof toPalette>) => void) {
  if (!compose?.isDynamicColorAvailable) return;
  const { getMaterialColors } = compose;
  let last: string | undefined;
  function read() {
    try {
      const light = getMaterialColors({ scheme: 'light' });
      const dark = getMaterialColors({ scheme: 'dark' });
      const current = JSON.stringify([light, dark]);
      if (current !== last) onPalette(toPalette(light, dark));
      last = current;
    } catch (error) {
      console.warn("The wallpaper's colours could not be used.", error);
    }
  }
  read();
  // The wallpaper is changed outside the app, so it is enough to look on each return.
  AppState.addEventListener('change', (state) => state === 'active' && read());
}
