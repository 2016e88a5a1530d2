import { fork } from 'node:child_process';
import { once } from 'node:events';
import { bundle } from './bundle.mjs';

/** The native twin of `startWeb`: each piece of code runs in a Node process of its own. */
export function startNative() {
  const children = [];
  return {
    label: "the native code path, under React's test renderer in Node",
    async open(code) {
      const child = fork(new URL('nativeHost.cjs', import.meta.url), {
        execArgv: ['--expose-gc'],
        env: { ...process.env, NODE_ENV: 'production' },
      });
      children.push(child);
      async function ask(message) {
        child.send(message);
        const [{ result, error }] = await once(child, 'message');
        if (error) throw new Error(error);
        return result;
      }
      await ask({ code: await bundle(code, 'native') });
      return { call: (name, ...args) => ask({ name, args }), heap: () => ask({ heap: true }) };
    },
    close: () => children.forEach((child) => child.kill()),
  };
}
