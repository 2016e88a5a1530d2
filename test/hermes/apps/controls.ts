// What a test can do to the phone, and see of it.
import { findNode, onFrame, screen, sendEvent, type NativeView } from '../phone/fabric';
import { settings } from '../phone/os';

export { screen } from '../phone/fabric';
export { wait } from '../phone/loop';
export { setOsScheme, turn } from '../phone/os';

const shown: NativeView[][] = [];
onFrame(() => shown.push(screen()));

/** Every screenful that was shown since the last call. */
export const frames = () => shown.splice(0);

export const phone = () => settings;

/** Puts a finger on a view, or lifts it, through React Native's responder system. */
export function touch(testID: string, step: 'Start' | 'End' | 'Cancel') {
  const node = findNode(({ props }) => props.testID === testID)!;
  const finger = { identifier: 0, pageX: 1, pageY: 1, timestamp: 1, target: node.tag };
  const touches = step === 'Start' ? [finger] : [];
  sendEvent(node, `topTouch${step}`, { ...finger, touches, changedTouches: [finger] });
}

export function tap(testID: string) {
  touch(testID, 'Start');
  touch(testID, 'End');
}
