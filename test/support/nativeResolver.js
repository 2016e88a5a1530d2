const reactNative = require('@react-native/jest-preset/jest/resolver');
const worklets = require('react-native-worklets/jest/resolver');

/** React Native's resolver, and the one with which the real Reanimated runs on a single thread. */
module.exports = (request, options) =>
  worklets(request, {
    ...options,
    defaultResolver: (name, given) =>
      reactNative(name, { ...given, defaultResolver: options.defaultResolver }),
  });
