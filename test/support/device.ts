import {
  AccessibilityInfo,
  Appearance,
  AppState,
  DeviceEventEmitter,
  Platform,
  ReactNativeVersion,
} from 'react-native';
import { act } from '@testing-library/react-native';

type Scheme = 'light' | 'dark';
type Listener = (value: unknown) => void;

/** What the installed React Native takes for no override, and does not deprecate. */
export const FOLLOW_OS = ReactNativeVersion?.minor >= 87 ? 'auto' : 'unspecified';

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

/** The override that has taken effect, and the scheme that the native module last knew of. */
let applied: Scheme | undefined;
let known: Scheme = 'light';
let boots = 0;

function noticeScheme() {
  const scheme = applied ?? device.scheme;
  if (scheme === known || device.isRootDetached) return;
  known = scheme;
  if (!device.answerAfterReset) device.emitScheme(scheme);
}

/** Stands in for the phone, beneath React Native's real Appearance module. */
export const device = {
  scheme: 'light' as Scheme,
  /** The override that was last asked for. It takes effect a moment later. */
  override: undefined as Scheme | undefined,
  isRootDetached: false,
  highContrast: false,
  reducedMotion: false,
  /** What `Appearance.getColorScheme` answers right after control is handed back, until the test sends an event. */
  answerAfterReset: undefined as string | undefined,
  /** Each value given to the native `setColorScheme`. */
  told: [] as string[],

  nativeAppearance: {
    getColorScheme: () => known,
    setColorScheme(value: string) {
      device.told.push(value);
      const override = (device.override = value === FOLLOW_OS ? undefined : (value as Scheme));
      const boot = boots;
      // As on a phone, it answers late, and a change of the app's scheme comes back as an event.
      void Promise.resolve().then(() => {
        if (boot !== boots) return;
        applied = override;
        noticeScheme();
      });
    },
    addListener() {},
    removeListeners() {},
  },

  /** Sets the phone up afresh. Instances listen for life, so those made before are cut off. */
  boot({
    scheme = 'light' as Scheme,
    highContrast = false,
    reducedMotion = false,
    override = undefined as Scheme | undefined,
  } = {}) {
    boots++;
    listeners.clear();
    for (const subscription of subscriptions.splice(0)) subscription.remove();
    real ??= { ...Appearance };
    Appearance.getColorScheme = () => (device.answerAfterReset as Scheme) ?? real!.getColorScheme();
    Appearance.addChangeListener = (listener) => {
      listen('oddScheme', listener as Listener);
      return subscriptions[subscriptions.push(real!.addChangeListener(listener)) - 1]!;
    };
    Object.assign(device, {
      scheme,
      highContrast,
      reducedMotion,
      told: [],
      override,
      isRootDetached: false,
    });
    device.answerAfterReset = undefined;
    applied = override;
    known = override ?? scheme;
    Object.assign(AppState, { currentState: 'active', addEventListener: listen });
    const ours = async () => device.highContrast;
    const neverSettles = () => new Promise(() => {});
    Object.assign(AccessibilityInfo, {
      addEventListener: listen,
      isReduceMotionEnabled: async () => device.reducedMotion,
      isDarkerSystemColorsEnabled: Platform.OS === 'ios' ? ours : neverSettles,
      isHighTextContrastEnabled: Platform.OS === 'android' ? ours : neverSettles,
    });
    announce(known);
  },

  /** The JavaScript starts again, in a process that keeps its override. */
  reload: () => device.boot({ scheme: device.scheme, override: device.override }),

  /** Android makes the activity anew, and expo-system-ui takes the override away. */
  recreateActivity({ sendsEvent }: { sendsEvent: boolean }) {
    device.override = applied = undefined;
    if (sendsEvent) return noticeScheme();
    device.setAppState('background');
    device.setAppState('active');
  },

  /** On iOS a full-screen `Modal` detaches the root view, which alone reports a new scheme. */
  setRootDetached(isRootDetached: boolean) {
    device.isRootDetached = isRootDetached;
    noticeScheme();
  },

  /** The person changes the OS's scheme. While it is overridden, the event echoes the override. */
  setScheme(scheme: Scheme) {
    device.scheme = scheme;
    applied = device.override;
    device.emitScheme((known = applied ?? scheme));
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
