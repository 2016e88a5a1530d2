import type { Scheme } from '../core/themes/look';
import type { SetAppearance } from '../core/store/device';

/** What react-native-web was last told, by any instance. One that the app set is left alone. */
let override: Scheme | undefined;

/** Has react-native-web's `useColorScheme()` give `scheme`, or with none, the OS's. */
export function overrideAppearance(setAppearance: SetAppearance, scheme: Scheme | undefined): void {
  if (scheme === override) return;
  override = scheme;
  // It also sets or clears the page's `color-scheme`, which page.ts looks after.
  const { style } = document.documentElement;
  const { colorScheme } = style;
  setAppearance(scheme);
  if (style.colorScheme !== colorScheme) style.colorScheme = colorScheme;
}
