import { AccessibilityInfo, Appearance, Platform } from 'react-native';
import type { Device, SetAppearance } from '../core/store/device';
import { isEqual } from '../core/base/values';
import { lookFor } from '../core/preference/preference';
import { SCHEMES, type Contrast, type Scheme } from '../core/themes/look';
import type { ThemeEntries } from '../core/themes/registry';
import { attempt, PATIENCE } from '../core/preference/storage';
import type { StoreOptions } from '../core/store/options';
import { setAppearance } from './appearance';
import { isInForeground, onReturn } from './returning';

/** The device that last set the appearance. Were every instance to defend its own, two could fight. */
let lastToTell: Device | undefined;

/** `setAppearance` is for the web's twin, which cannot import it: `/dom` has no react-native-web. */
type CreateDevice = (
  options: StoreOptions,
  entries: ThemeEntries,
  setAppearance?: SetAppearance,
) => Device;

export const createDevice: CreateDevice = (options) => {
  let notify: ((isLive: boolean) => void) | undefined;
  // While this is set, the OS's own scheme cannot be read, and events only echo it.
  let override: Scheme | undefined;

  // An override that was taken back at launch. Its own event may still be on its way.
  let withdrawn: Scheme | undefined;
  let secondLook: ReturnType<typeof setTimeout> | undefined;
  let hasShown = false;
  let hasTold = false;

  /** Takes only the two schemes: after a reset, some versions answer `'unspecified'`. */
  function hearScheme(scheme: unknown, isLive: boolean) {
    if (override || (scheme !== 'light' && scheme !== 'dark')) return;
    const mayBeEcho = scheme === withdrawn;
    withdrawn = undefined;
    clearTimeout(secondLook);
    // An echo is followed by the OS's scheme, and a real change is not: so look again later.
    if (mayBeEcho && isLive) {
      secondLook = setTimeout(
        () => isInForeground() && hearScheme(Appearance.getColorScheme(), true),
        PATIENCE,
      );
    } else if (scheme !== device.scheme) {
      device.scheme = scheme;
      notify?.(isLive);
    }
  }

  function tell() {
    lastToTell = device;
    hasTold = true;
    setAppearance(override);
  }

  /** Expo takes the override away whenever Android makes the activity anew, and may send no event. */
  function restoreOverride() {
    if (override && lastToTell === device && Platform.OS === 'android') tell();
  }

  function hearContrast(isHigh: boolean, isLive: boolean) {
    device.contrast = isHigh ? 'high' : 'standard';
    notify?.(isLive && isInForeground());
  }

  const device = {
    id: '',
    scheme: 'light' as Scheme,
    contrast: 'standard' as Contrast,

    connect(onChange) {
      notify = onChange;
      hearScheme(Appearance.getColorScheme(), false);
      // In the background, iOS flips the scheme twice to take its app-switcher pictures.
      Appearance.addChangeListener(({ colorScheme }) => {
        if (colorScheme !== override) restoreOverride();
        if (isInForeground()) hearScheme(colorScheme, true);
      });
      onReturn(() => {
        restoreOverride();
        hearScheme(Appearance.getColorScheme(), false);
      });

      // On some versions the other platform's getter never settles.
      const [getter, event] =
        Platform.OS === 'ios'
          ? (['isDarkerSystemColorsEnabled', 'darkerSystemColorsChanged'] as const)
          : (['isHighTextContrastEnabled', 'highTextContrastChanged'] as const);
      let hasEvent = false;
      AccessibilityInfo.addEventListener(event, (isHigh) => {
        hasEvent = true;
        hearContrast(isHigh, true);
      });
      attempt(
        () => AccessibilityInfo[getter](),
        (isHigh) => isHigh && !hasEvent && hearContrast(true, false),
        // The setting is unknown on this platform, so contrast stays standard.
        () => {},
      );
    },

    insist() {
      if (options.syncPlatform === false) return;
      // An override outlasts a reload of the JavaScript, and until it is lifted it passes for the OS.
      if (hasTold) restoreOverride();
      else tell();
    },

    show({ state, themes }, reason) {
      if (options.syncPlatform === false || reason === 'retired') return;
      // The change would show through the overlay, in the status bar and the keyboard.
      if (state.isTransitioning) return;
      // An override would hide the OS's scheme from a stored choice that follows it.
      if (!state.isHydrated) return;
      const { scheme, preference } = state;
      const [light, dark] = SCHEMES.map((os) =>
        lookFor(themes.registry.entries, preference, { ...state, scheme: os }),
      );
      // Only then can an override, which hides the OS's scheme, do no harm.
      const hasOneScheme = isEqual(light, dark);
      const isForced =
        preference.mode !== 'system' || (hasOneScheme && (!!override || scheme !== device.scheme));
      const wanted = isForced ? scheme : undefined;
      const previous = override;
      const knowsOs = reason === 'mount' && device.scheme !== previous;
      const isFirst = !hasShown;
      hasShown = true;
      override = wanted;
      if (wanted !== previous) {
        tell();
        if (wanted || !knowsOs) hearScheme(Appearance.getColorScheme(), true);
        else withdrawn = previous;
      }
      // No event follows a reset if the OS agrees with the override, so that is the safe guess.
      // At first the OS has only just been read, and a provider's props may yet ask for it.
      if (wanted && wanted !== device.scheme && (!isFirst || reason === 'mount')) {
        device.scheme = wanted;
        notify?.(false);
      }
    },
  } satisfies Device;
  return device;
};
