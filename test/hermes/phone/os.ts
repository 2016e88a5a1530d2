// Stands in for the native modules that tell of the phone and its settings.
import { ask } from './line';
import { later } from './loop';

type Scheme = 'light' | 'dark';

export interface PhoneSettings {
  scheme: Scheme;
  /** What an earlier run of the JavaScript left behind with `Appearance.setColorScheme`. */
  override?: Scheme;
  width: number;
  height: number;
  /** Android's API level. */
  apiLevel: number;
  /** What the app's storage holds. */
  stored: Record<string, string>;
}

export const settings: PhoneSettings = {
  scheme: 'light',
  width: 390,
  height: 844,
  apiLevel: 36,
  stored: {},
  ...ask<object>({ wants: 'settings' }),
};

const emit = (event: string, value: unknown) =>
  require('react-native').DeviceEventEmitter.emit(event, value);

const appScheme = () => settings.override ?? settings.scheme;

/** The change comes back as an event, if it changed the scheme that the app has. */
function changeAppearance(change: Partial<PhoneSettings>) {
  const before = appScheme();
  Object.assign(settings, change);
  if (appScheme() !== before) emit('appearanceChanged', { colorScheme: appScheme() });
}

export const setOsScheme = (scheme: Scheme) => changeAppearance({ scheme });

function dimensions() {
  const window = { width: settings.width, height: settings.height, scale: 3, fontScale: 1 };
  return { window, screen: window };
}

export function turn() {
  Object.assign(settings, { width: settings.height, height: settings.width });
  emit('didUpdateDimensions', dimensions());
}

const answerNo = (answer: (isOn: boolean) => void) => later(() => answer(false));
const constants = (values: () => object) => ({ getConstants: values });

const modules: Record<string, object> = {
  Appearance: {
    getColorScheme: appScheme,
    // It takes effect later, on the UI thread.
    setColorScheme: (scheme: string) =>
      later(() =>
        changeAppearance({
          override: scheme === 'light' || scheme === 'dark' ? scheme : undefined,
        }),
      ),
  },
  AppState: constants(() => ({ initialAppState: 'active' })),
  DeviceInfo: constants(() => ({ Dimensions: dimensions() })),
  PlatformConstants: constants(() => ({
    Version: settings.apiLevel,
    osVersion: '26.0',
    reactNativeVersion: require('react-native/Libraries/Core/ReactNativeVersion').version,
  })),
  AccessibilityInfo: { isHighTextContrastEnabled: answerNo },
  AccessibilityManager: { getCurrentDarkerSystemColorsState: answerNo },
};

const doNothing = () => {};

/** Any other module or method does nothing, which leaves each feature flag at its default. */
export const nativeModuleProxy = new Proxy(
  {},
  {
    get(_, name: string) {
      const module = { getConstants: () => ({}), ...modules[name] } as Record<string, unknown>;
      return new Proxy(module, { get: (_, method: string) => module[method] ?? doNothing });
    },
  },
);
