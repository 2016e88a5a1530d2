// Reanimated 4 moved these two to react-native-worklets, under new names, and deprecates its own.
import * as Reanimated from 'react-native-reanimated';
import { runOnJS, runOnUI } from 'react-native-reanimated';

type Schedule = <Args extends unknown[]>(job: (...args: Args) => void, ...args: Args) => void;

function loadWorklets(): { scheduleOnRN?: Schedule; scheduleOnUI?: Schedule } | undefined {
  // Reanimated 3 runs worklets itself, even where that package is installed beside it.
  if (!(parseInt(Reflect.get(Reanimated, 'reanimatedVersion')) >= 4)) return undefined;
  try {
    // Metro lets a module be missing only if its require() stands directly in a try block.
    return require('react-native-worklets');
  } catch {
    return undefined;
  }
}

// At import, because up to Metro 0.82.4 a require() that fails at any other time ends the app.
const worklets = /* @__PURE__ */ loadWorklets();

// The native build is CommonJS, where a worklet that named an import would capture its whole module.
const oldRunOnJS = runOnJS;

function scheduleTheOldWay<Args extends unknown[]>(job: (...args: Args) => void, ...args: Args) {
  'worklet';
  oldRunOnJS(job)(...args);
}

/** Runs a function on the JavaScript thread. A worklet may call it. */
export const onJS: Schedule = worklets?.scheduleOnRN ?? scheduleTheOldWay;

/** Runs a worklet on the UI thread. */
export const onUI: Schedule = worklets?.scheduleOnUI ?? ((job, ...args) => runOnUI(job)(...args));
