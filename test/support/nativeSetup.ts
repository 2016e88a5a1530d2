import { device } from './device';

jest.mock('react-native/Libraries/Utilities/NativeAppearance', () => ({
  __esModule: true,
  default: require('./device').device.nativeAppearance,
}));

beforeEach(() => device.boot());
