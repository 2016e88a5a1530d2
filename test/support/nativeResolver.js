const reactNative = require('@react-native/jest-preset/jest/resolver');
const reanimated = require('react-native-reanimated/jest/resolver');

/** React Native's resolver, and the one with which the real Reanimated runs on a single thread. */
module.exports = (request, options) =>
  reanimated(request, {
    ...options,
    defaultResolver: (name, given) =>
      reactNative(name, { ...given, defaultResolver: options.defaultResolver }),
  });
