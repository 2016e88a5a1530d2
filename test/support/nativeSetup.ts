import { Appearance } from 'react-native';
import { device } from './device';

jest.mock('react-native/Libraries/Utilities/NativeAppearance', () => ({
  __esModule: true,
  default: require('./device').device.nativeAppearance,
}));

// An instance listens for as long as it lives, so each test drops the ones before it.
const subscriptions: { remove(): void }[] = [];
const addChangeListener = Appearance.addChangeListener;
Appearance.addChangeListener = (listener) => {
  const subscription = addChangeListener(listener);
  subscriptions.push(subscription);
  return subscription;
};

beforeEach(() => {
  for (const subscription of subscriptions.splice(0)) subscription.remove();
  device.boot();
});
