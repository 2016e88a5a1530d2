// Sets up the globals that React Native's native side would, before any of its JavaScript loads.
import { nativeFabricUIManager } from './fabric';
import { loopGlobals } from './loop';
import { nativeModuleProxy } from './os';
import { complain } from './port';

Object.assign(globalThis, loopGlobals, {
  window: globalThis,
  RN$Bridgeless: true,
  RN$registerCallableModule() {},
  __nativeComponentRegistry__hasComponent: () => true,
  nativeFabricUIManager,
  nativeModuleProxy,
  // Where React Native 0.78 looks for them.
  __turboModuleProxy: (name: string) => Reflect.get(nativeModuleProxy, name),
  console: { ...globalThis.console, warn: complain, error: complain },
});

// On a phone, what is reported here ends the app.
ErrorUtils.setGlobalHandler(complain);

// A phone's Hermes is newer than this one, and has `at`.
function at(this: ArrayLike<unknown>, index: number) {
  return this[index < 0 ? this.length + index : index];
}
for (const { prototype } of [Array, String]) {
  Object.defineProperty(prototype, 'at', { value: at, writable: true, configurable: true });
}
