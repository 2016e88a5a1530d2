import { PNG } from 'pngjs';
import { eventually } from '../eventually';
import type { Display } from './display';
import { answer, fixTime, noteProblems } from './inPage';
import { createInput } from './input';
import { createLocator, PATIENCE } from './locator';
import type { Traffic } from './proxy';
import type { BrowserWindow, Machine, Session } from './session';

/** What the tabs of one test share, as those of one browser profile would. */
export interface Profile {
  display: Display;
  session: Session;
  runsScripts: boolean;
  /** The origins whose storage no longer holds what earlier tests left. */
  cleanOrigins: Set<string>;
  change(machine: Partial<Machine>): Promise<void>;
  /** Gives the proxy to the tab that is about to load a page. */
  direct(traffic: Traffic): void;
  /** Throws once a later profile has taken over the window. */
  assertOpen(): void;
  /** Notes that keys or buttons may be left pressed. */
  noteInput(): void;
  newPage(): Promise<unknown>;
  close(): Promise<void>;
}

type Code = string | ((input: never) => unknown);
type Route = { continue(): Promise<void>; abort(): Promise<void> };

const call = (code: Code, input?: unknown) =>
  typeof code === 'string'
    ? `(0, eval)(${JSON.stringify(code)})`
    : `(${code})(${JSON.stringify(input)})`;

/** The part of Playwright's `Page` that the tests use, for a browser that Playwright cannot drive. */
export function createPage(profile: Profile, browserWindow: BrowserWindow) {
  const problems: string[] = [];
  const firstScripts = [call(noteProblems)];
  const routes: [matches: (url: URL) => boolean, handle: (route: Route) => unknown][] = [];

  const traffic: Traffic = {
    runsScripts: profile.runsScripts,
    firstScript(origin) {
      const isClean = profile.cleanOrigins.has(origin);
      profile.cleanOrigins.add(origin);
      const clean = isClean ? [] : ['localStorage.clear()', 'sessionStorage.clear()'];
      return [...clean, ...firstScripts].join(';\n');
    },
    admit: (url) =>
      new Promise((resolve) => {
        const route = { continue: async () => resolve(true), abort: async () => resolve(false) };
        const handle = routes.find(([matches]) => matches(url))?.[1];
        if (handle) handle(route);
        else resolve(true);
      }),
  };

  async function run<Value>(expression: string): Promise<Value> {
    profile.assertOpen();
    const outcome = JSON.parse(await browserWindow.run(`(${answer})(() => ${expression})`));
    problems.push(...outcome.problems);
    if ('error' in outcome) throw new Error(outcome.error);
    return outcome.value;
  }
  const waitUntil = (expression: string) =>
    eventually(async () => {
      if (!(await run(`Promise.resolve(${expression}).then(Boolean)`))) {
        throw new Error(`This never became true: ${expression}`);
      }
    }, PATIENCE);

  async function goto(url: string, { waitUntil: state = 'load' } = {}) {
    await run('document.isLeft = true');
    profile.direct(traffic);
    await browserWindow.navigate(url);
    const isThere = `!document.isLeft && location.href !== 'about:blank' && document.body`;
    await waitUntil(
      state === 'commit' ? isThere : `${isThere} && document.readyState === 'complete'`,
    );
  }

  async function pixels(clip?: { x: number; y: number; width: number; height: number }) {
    await run('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    const [left = 0, top = 0, ...view] = await run<number[]>(
      `[...${profile.session.pageCorner}, innerWidth, innerHeight, devicePixelRatio]`,
    );
    const { x, y, ...size } = clip ?? { x: 0, y: 0, width: view[0]!, height: view[1]! };
    const [width, height, ...corner] = [size.width, size.height, left + x, top + y].map((length) =>
      Math.round(length * view[2]!),
    ) as [number, number, number, number];
    return { data: profile.display.read(...corner, width, height), width, height };
  }
  const screenshot = async ({ clip }: { clip?: Parameters<typeof pixels>[0] } = {}) =>
    PNG.sync.write((await pixels(clip)) as PNG, { filterType: 0, deflateLevel: 1 });

  const input = createInput((source) => (profile.noteInput(), browserWindow.perform(source)));
  const { locator, getByRole, getByText, getByTestId } = createLocator(
    { run, screenshot, click: input.mouse.click, press: input.keyboard.press },
    [],
  );
  const addInitScript = async (code: Code, given?: unknown) =>
    void firstScripts.push(typeof code === 'string' ? code : call(code, given));

  return {
    ...input,
    problems,
    pixels,
    screenshot,
    goto,
    reload: async (options?: object) => goto(await run('location.href'), options),
    context: () => profile,
    evaluate: (code: Code, given?: unknown) => run(call(code, given)),
    addInitScript,
    addStyleTag: ({ content }: { content: string }) =>
      run(
        call((text: string) => {
          document.head.appendChild(document.createElement('style')).textContent = text;
        }, content),
      ),
    clock: { setFixedTime: (time: string) => addInitScript(fixTime, +new Date(time)) },
    route: async (...route: (typeof routes)[number]) => void routes.unshift(route),
    emulateMedia: profile.change,
    setViewportSize: (viewport: Machine['viewport']) => profile.change({ viewport }),
    waitForFunction: (code: Code, given?: unknown) => waitUntil(call(code, given)),
    waitForLoadState: () =>
      waitUntil(
        `document.readyState === 'complete' && [...document.images].every((one) => one.complete)`,
      ),
    waitForSelector: (css: string, options?: object) => locator(css).first().waitFor(options),
    locator,
    getByRole,
    getByText,
    getByTestId,
    click: (css: string) => locator(css).first().click(),
    press: (css: string, key: string) => locator(css).first().press(key),
    textContent: (css: string) => locator(css).first().textContent(),
    getAttribute: (css: string, name: string) => locator(css).first().getAttribute(name),
  };
}
