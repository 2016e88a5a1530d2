const ReactNativeEnvironment = require('@react-native/jest-preset/jest/react-native-env');
const loadCanvasKit = require('canvaskit-wasm/bin/full/canvaskit');

/** React Native's test environment, with Skia's WebAssembly build to draw with. */
module.exports = class extends ReactNativeEnvironment {
  async setup() {
    await super.setup();
    this.global.CanvasKit = await loadCanvasKit();
  }
};
