// The phone's end of the line that `rig/launch.cjs` describes.
declare function print(line: string): void;
declare function loadMessage(): void;
declare const HermesInternal: { getEpilogues(): Uint8Array[] };

/** Sends a message, and stops the thread until the answer comes. */
export function ask<Answer>(message: object): Answer {
  print(`@rig ${JSON.stringify(message)}`);
  loadMessage();
  let text = '';
  for (const code of HermesInternal.getEpilogues().pop()!) text += String.fromCharCode(code);
  return JSON.parse(text);
}

/** The time for which this thread has run. Hermes's own clock counts whole milliseconds only. */
export const cpuTime = () => ask<number>({ wants: 'time' });
