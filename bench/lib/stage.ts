import { asPress, findNode, onFrame } from '../../test/hermes/phone/fabric';
import { idle } from '../../test/hermes/phone/loop';
import { cpuTime } from '../../test/hermes/phone/line';

export { render } from '../../test/hermes/phone/surface';

declare const gc: () => void;

export function flush(action: () => void) {
  asPress(action);
  return idle();
}

async function timeUntil(isOver: () => Promise<unknown>, action: () => void) {
  gc();
  const start = cpuTime();
  asPress(action);
  await isOver();
  return { script: cpuTime() - start };
}

/** `script` is the time until React has committed and run its effects. */
export const time = (action: () => void) => timeUntil(idle, action);

const nextFrame = () =>
  new Promise<void>((resolve) => {
    const end = onFrame(() => resolve(end()));
  });

/** `script` is the time until the screen first gets new views. */
export const timeToFrame = (action: () => void) => timeUntil(nextFrame, action);

/** The colour that native got for the text that says `words`, as `#rrggbb`. */
export function colorOf(words: string) {
  const text = findNode(({ children }) => children[0]?.props.text === words)!;
  return `#${((text.props.color as number) & 0xffffff).toString(16).padStart(6, '0')}`;
}
