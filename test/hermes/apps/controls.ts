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

/** Puts a finger on a view and lifts it, through React Native's responder system. */
export function tap(testID: string) {
  const node = findNode(({ props }) => props.testID === testID)!;
  const touch = { identifier: 0, pageX: 1, pageY: 1, timestamp: 1, target: node.tag };
  sendEvent(node, 'topTouchStart', { ...touch, touches: [touch], changedTouches: [touch] });
  sendEvent(node, 'topTouchEnd', { ...touch, touches: [], changedTouches: [touch] });
}
