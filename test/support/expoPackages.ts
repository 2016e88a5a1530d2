// Expo's packages are the example's, and are given this folder's copies of what the two must share.
export const installed = (name: string) => `${__dirname}/../../example/node_modules/${name}`;
for (const name of ['react', 'react/jsx-runtime', 'react-native-screens']) {
  const own = require(name);
  jest.doMock(installed(name), () => own);
}
const safeArea = require('react-native-safe-area-context/jest/mock').default;
jest.doMock(installed('react-native-safe-area-context'), () => safeArea);
// Only the native halves of Expo's modules are stood in for.
const nativeModules = {
  requireNativeModule: () => ({ getLinkingURL: () => null, addListener: () => ({ remove() {} }) }),
  requireOptionalNativeModule: (name: string) => (name === 'ExponentConstants' ? {} : null),
  requireNativeView: (name: string) => name,
  requireNativeViewManager: (name: string) => name,
  Platform: require('react-native').Platform,
  createSnapshotFriendlyRef: require('react').createRef,
  SharedRef: class {},
};
for (const name of ['expo', 'expo-modules-core']) jest.doMock(installed(name), () => nativeModules);
