import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const container = document.getElementById('root')!;
const root = createRoot(container);
const nextFrame = () => new Promise(requestAnimationFrame);

export const render = (element: ReactNode) => root.render(element);

export async function flush(action: () => void) {
  flushSync(action);
  // Some libraries finish in a microtask.
  for (let i = 0; i < 3; i++) await null;
}

/**
 * Runs `action` at the start of a frame. `script` is the time until React has committed; `paint`
 * lasts until that frame's style, layout and paint are done, with no wait for the display.
 */
export async function time(action: () => void) {
  (globalThis as { gc?(): void }).gc!();
  for (let i = 0; i < 3; i++) await nextFrame();
  const start = performance.now();
  await flush(action);
  const script = performance.now() - start;
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  const paint = performance.now() - start;
  // Whatever is left over must not run into the next contender's turn.
  for (let i = 0; i < 3; i++) await nextFrame();
  return { script, paint };
}

/** The colour of the text that says `words`, as `#rrggbb`. */
export function colorOf(words: string) {
  const element = [...container.querySelectorAll('*')].findLast(
    (one) => one.textContent === words,
  )!;
  const channels = getComputedStyle(element).color.match(/\d+/g)!;
  return `#${channels.map((one) => Number(one).toString(16).padStart(2, '0')).join('')}`;
}
