import { findEngine } from '../../../scripts/lib/engines.cjs';
import { eventually } from '../eventually';
import { startDisplay } from './display';
import { startFirefox } from './firefox';
import { PATIENCE } from './locator';
import { createPage, type Profile } from './page';
import { startProxy, type Traffic } from './proxy';
import type { BrowserWindow, Machine, Session } from './session';
import { startWebKit } from './webkit';

/** The same as Playwright's. */
const USUAL_MACHINE: Machine = {
  colorScheme: 'light',
  contrast: 'no-preference',
  reducedMotion: 'no-preference',
  viewport: { width: 1280, height: 720 },
  deviceScaleFactor: 1,
};

const MACHINE_AS_SEEN = `JSON.stringify([
  ...['color-scheme: dark', 'contrast: more', 'reduced-motion: reduce'].map(
    (feature) => matchMedia('(prefers-' + feature + ')').matches,
  ),
  innerWidth,
  innerHeight,
  devicePixelRatio,
])`;

/** Changes the machine, and waits until the page can tell. */
async function setMachine(session: Session, machine: Machine) {
  const wanted = JSON.stringify([
    machine.colorScheme === 'dark',
    machine.contrast === 'more',
    machine.reducedMotion === 'reduce',
    machine.viewport.width,
    machine.viewport.height,
    machine.deviceScaleFactor,
  ]);
  // A new density resizes the window too, so one try does not always do.
  await eventually(async () => {
    await session.setMachine(machine);
    await eventually(async () => {
      const seen = await session.window.run(MACHINE_AS_SEEN);
      if (seen !== wanted) throw new Error(`The page sees ${seen}, and not ${wanted}.`);
    }, 500);
  }, PATIENCE);
}

/**
 * Starts Firefox or WebKit, as the part of Playwright's `Browser` that the tests use. A new window
 * is slow to open, so each context takes over the one window, and only the latest can be used.
 */
export async function launchEngine(engine: 'firefox' | 'webkit') {
  const display = await startDisplay();
  let traffic: Traffic | undefined;
  const proxy = await startProxy(() => traffic);
  const closeSurroundings = () => (proxy.close(), display.close());
  const start = engine === 'firefox' ? startFirefox : startWebKit;
  const session = await start(findEngine(engine), display, proxy.port).catch(async (error) => {
    await closeSurroundings();
    throw error;
  });
  let machine: Machine | undefined;
  let current: Profile | undefined;

  async function become(next: Machine) {
    if (JSON.stringify(next) === JSON.stringify(machine)) return;
    machine = undefined;
    await setMachine(session, next);
    machine = next;
  }

  function createProfile(runsScripts: boolean) {
    const windows: BrowserWindow[] = [];
    let hasHadInput = false;
    const profile: Profile = {
      display,
      session,
      runsScripts,
      cleanOrigins: new Set(),
      async change(part) {
        await become({ ...machine!, ...part });
        // A page's listeners are told in its next frame.
        if (runsScripts)
          await session.window.run(`new Promise(requestAnimationFrame).then(String)`);
      },
      direct: (next) => (traffic = next),
      assertOpen() {
        if (current !== profile) throw new Error(`In ${engine}, opening a page closes the last.`);
      },
      noteInput: () => (hasHadInput = true),
      async newPage() {
        windows.push(windows.length ? await session.openWindow() : session.window);
        return createPage(profile, windows.at(-1)!);
      },
      async close() {
        if (current !== profile) return;
        current = traffic = undefined;
        for (const window of windows.slice(1)) await window.close();
        await session.window.navigate('about:blank');
        await eventually(async () => {
          const address = await session.window.run('location.href');
          if (address !== 'about:blank') throw new Error(`The page stays at ${address}.`);
        }, PATIENCE);
        if (hasHadInput) await session.releaseInput();
      },
    };
    return profile;
  }

  return {
    contexts: () => (current ? [current] : []),
    async newContext({ javaScriptEnabled = true, ...options }) {
      await current?.close();
      const unknown = Object.keys(options).filter(
        (name) => !(name in USUAL_MACHINE) && !['timezoneId', 'hasTouch'].includes(name),
      );
      if (unknown.length) throw new Error(`Only Chromium's tests can set ${unknown.join(', ')}.`);
      await become({ ...USUAL_MACHINE, ...options });
      return (current = createProfile(javaScriptEnabled));
    },
    close: () => session.close().finally(closeSurroundings),
  };
}
