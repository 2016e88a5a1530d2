import {
  AccessibilityInfo,
  Appearance,
  AppState,
  DeviceEventEmitter,
  Platform,
} from 'react-native';
import { act } from '@testing-library/react-native';

type Scheme = 'light' | 'dark';
type Listener = (value: unknown) => void;

const listeners = new Map<string, Set<Listener>>();
function listen(event: string, listener: Listener) {
  listeners.set(event, (listeners.get(event) ?? new Set()).add(listener));
  return { remove: () => listeners.get(event)?.delete(listener) };
}
const emit = (event: string, value: unknown) =>
  act(() => listeners.get(event)?.forEach((listener) => listener(value)));

const subscriptions: { remove(): void }[] = [];
let real: typeof Appearance | undefined;

const announce = (colorScheme: unknown) =>
  DeviceEventEmitter.emit('appearanceChanged', { colorScheme });

/** Stands in for the phone, beneath React Native's real Appearance module. */
export const device = {
  scheme: 'light' as Scheme,
  override: undefined as Scheme | undefined,
  highContrast: false,
  reducedMotion: false,
  /** What `Appearance.getColorScheme` answers right after control is handed back, until the next event. */
  answerAfterReset: undefined as string | undefined,
  /** Each value given to the native `setColorScheme`. */
  told: [] as string[],

  nativeAppearance: {
    getColorScheme: () => device.override ?? device.scheme,
    setColorScheme(value: string) {
      device.told.push(value);
      device.override = value === 'unspecified' ? undefined : (value as Scheme);
    },
    addListener() {},
    removeListeners() {},
  },

  /** Sets the phone up afresh. Instances listen for life, so those made before are cut off. */
  boot({ scheme = 'light' as Scheme, highContrast = false, reducedMotion = false } = {}) {
    listeners.clear();
    for (const subscription of subscriptions.splice(0)) subscription.remove();
    real ??= { ...Appearance };
    Appearance.getColorScheme = () => (device.answerAfterReset as Scheme) ?? real!.getColorScheme();
    Appearance.addChangeListener = (listener) => {
      listen('oddScheme', listener as Listener);
      return subscriptions[subscriptions.push(real!.addChangeListener(listener)) - 1]!;
    };
    Object.assign(device, { scheme, highContrast, reducedMotion, told: [] });
    device.override = device.answerAfterReset = undefined;
    Object.assign(AppState, { currentState: 'active', addEventListener: listen });
    const ours = async () => device.highContrast;
    const neverSettles = () => new Promise(() => {});
    Object.assign(AccessibilityInfo, {
      addEventListener: listen,
      isReduceMotionEnabled: async () => device.reducedMotion,
      isDarkerSystemColorsEnabled: Platform.OS === 'ios' ? ours : neverSettles,
      isHighTextContrastEnabled: Platform.OS === 'android' ? ours : neverSettles,
    });
    announce(scheme);
  },

  /** The person changes the OS's scheme. While it is overridden, the event echoes the override. */
  setScheme(scheme: Scheme) {
    device.scheme = scheme;
    device.emitScheme(device.override ?? scheme);
  },

  emitScheme(value: unknown) {
    device.answerAfterReset = undefined;
    // Only some versions of React Native let anything else through.
    if (value === 'light' || value === 'dark') act(() => announce(value));
    else emit('oddScheme', { colorScheme: value });
  },

  setHighContrast(isOn: boolean) {
    device.highContrast = isOn;
    emit(Platform.OS === 'ios' ? 'darkerSystemColorsChanged' : 'highTextContrastChanged', isOn);
  },

  setReducedMotion(isOn: boolean) {
    device.reducedMotion = isOn;
    emit('reduceMotionChanged', isOn);
  },

  setAppState(currentState: 'active' | 'inactive' | 'background') {
    Object.assign(AppState, { currentState });
    emit('change', currentState);
  },
};
