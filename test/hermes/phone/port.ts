import { ask } from './line';
import { run } from './loop';

let complaints: string[] = [];

/** Makes the call that is under way fail, as any warning or uncaught error should. */
export const complain = (...parts: unknown[]) =>
  void complaints.push(parts.map((part) => (part as Error)?.stack ?? String(part)).join(' '));

/** Runs the app's exports as they are called for, until Hermes is ended. */
export function serve(exports: Record<string, (...args: unknown[]) => unknown>) {
  let answer: object = {};
  for (;;) {
    try {
      run();
    } catch (error) {
      complain(error);
      continue;
    }
    const error = complaints.join('\n');
    complaints = [];
    const { name, args } = ask<{ name: string; args: unknown[] }>({ ...answer, error });
    answer = {};
    new Promise((resolve) => resolve(exports[name]!(...args))).then(
      (result) => (answer = { result }),
      complain,
    );
  }
}
