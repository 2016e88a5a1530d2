import type { BrowserContextOptions } from 'playwright-core';
import { PNG } from 'pngjs';
import { bundle, eventually, html, withChromium, type Tab } from '../support/browser';
import { serve } from '../support/server';
import {
  circleAround,
  DEFAULT_DURATIONS,
  HALF_WAY,
  HEIGHT,
  shareOf,
  themeAt,
  WIDTH,
} from '../support/transitionPixels';
import type { Fixture } from './fixtures/transitions';

declare const fixture: Fixture;

const ONE_SWITCH = ['start dark true', 'end dark false'];
const openTab = withChromium();
let server: Awaited<ReturnType<typeof serve>>;

// Every test runs under a policy that allows no inline style and no image made by a script.
beforeAll(async () => {
  const code = await bundle('transitions.tsx');
  const policy = "default-src 'none'; script-src 'self'; img-src 'self'";
  const page = { body: html(), headers: { 'content-security-policy': policy } };
  server = await serve(({ pathname }) => (pathname === '/app.js' ? code : page));
});
afterAll(() => server?.close());

async function open(query = '', options: BrowserContextOptions = {}) {
  const page = await openTab({ viewport: { width: WIDTH, height: HEIGHT }, ...options });
  await page.goto(`${server.url}/?${query}`);
  await page.waitForSelector('button');
  return page;
}

async function pixelsOf(page: Tab) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  return { data, density: width / WIDTH };
}

async function pixelsAt(page: Tab, share: number) {
  await page.evaluate((at) => fixture.pauseAt(at), share);
  return pixelsOf(page);
}

const begin = (page: Tab, kind: string, options: object = {}) =>
  page.evaluate(
    ([name, given]) => {
      const transition = fixture.kinds[name as 'fade'](given);
      fixture.theming.toggleTheme({ transition }).then(() => fixture.log.push('resolved'));
      return fixture.pauseAt(0);
    },
    [kind, options] as const,
  );

const logOf = (page: Tab) => page.evaluate(() => fixture.log);
const finish = (page: Tab) => page.evaluate(() => document.getAnimations()[0]!.finish());

/** What a transition adds to the page while it plays. */
const tracesOn = (page: Tab) =>
  page.evaluate(() => ({
    animations: document.getAnimations().length,
    sheets: document.adoptedStyleSheets.length,
    elements: document.body.children.length,
    name: document.documentElement.style.viewTransitionName,
  }));

test.each(HALF_WAY)('%s(%j) shows both themes where they belong', async (kind, options, check) => {
  const page = await open('stripes');
  const before = await tracesOn(page);
  expect(await begin(page, kind, options)).toBe(DEFAULT_DURATIONS[kind]);
  expect(shareOf(await pixelsAt(page, 0), 'old')).toBe(1);
  check(await pixelsAt(page, 0.5));
  expect(shareOf(await pixelsAt(page, 1), 'new')).toBeGreaterThan(0.9);
  await finish(page);
  await eventually(async () => expect(await logOf(page)).toEqual([...ONE_SWITCH, 'resolved']));
  expect([await tracesOn(page), page.problems]).toEqual([before, []]);
});

test.each(HALF_WAY.filter(([, options]) => !Object.keys(options).length))(
  '%s is the same on a dense display, in a scrolled page',
  async (kind, options, check) => {
    const page = await open('stripes', { deviceScaleFactor: 2 });
    await page.evaluate(() => scrollTo(0, 333));
    await begin(page, kind, options);
    check(await pixelsAt(page, 0.5));
  },
);

test('dissolve has no seams where a speck is not a whole number of pixels', async () => {
  const page = await open('', { deviceScaleFactor: 1.5 });
  await begin(page, 'dissolve');
  const { data } = await pixelsOf(page);
  expect(data.filter((blue, index) => index % 4 === 2 && blue > 16).length).toBe(0);
});

test('follows the easing', async () => {
  const page = await open();
  await begin(page, 'wipe', { easing: [0, 0, 0.58, 1] });
  expect(shareOf(await pixelsAt(page, 0.25), 'new')).toBeCloseTo(0.378, 2);
});

describe('in a scrolled page, the origin', () => {
  const fromRef = () =>
    void fixture.theming.toggleTheme({
      transition: fixture.kinds.circularReveal({ origin: fixture.button, duration: 60_000 }),
    });
  test.each<[string, (page: Tab) => Promise<void>, number, number]>([
    ['a click', (page) => page.mouse.click(85, 75), 85, 75],
    ['a tap', (page) => page.touchscreen.tap(115, 45), 115, 45],
    ['a key', (page) => page.press('button', 'Enter'), 100, 60],
    ['a ref', (page) => page.evaluate(fromRef), 100, 60],
  ])('may be %s', async (_, press, x, y) => {
    const page = await open('', { hasTouch: true });
    await page.evaluate(() => scrollTo(0, 500));
    await press(page);
    circleAround(x, y)(await pixelsAt(page, 0.5));
  });
});

test('components that read the theme have rendered before the first animated frame', async () => {
  const page = await open();
  const texts = await page.evaluate(async () => {
    const seen: unknown[] = [];
    const look = () => seen.push(document.querySelector('output')!.textContent);
    const start = document.startViewTransition.bind(document);
    document.startViewTransition = (update) => {
      const transition = start(update);
      transition.ready.then(look);
      return transition;
    };
    const shown = fixture.theming.toggleTheme({ transition: fixture.kinds.fade({ duration: 1 }) });
    await Promise.resolve().then(look);
    await shown;
    return seen;
  });
  expect(texts).toEqual(['light', 'dark']);
});

describe('a click gets through', () => {
  test('half-way, and its own transition plays', async () => {
    const page = await open();
    await begin(page, 'wipe');
    await pixelsAt(page, 0.1);
    await page.mouse.click(100, 60);
    await eventually(async () => expect(await logOf(page)).toContain('start light true'));
    await page.waitForSelector('html.light');
    // The roles are swapped: blue is leaving.
    circleAround(100, 60, true)(await pixelsAt(page, 0.5));
    expect(page.problems).toEqual([]);
  });

  /** Starts a transition, and keeps the browser in the moment in which it aims all at <html>. */
  const holdCapture = (page: Tab) =>
    page.evaluateHandle(() => {
      const start = document.startViewTransition.bind(document);
      return new Promise<() => void>((onHeld) => {
        document.startViewTransition = (update) => {
          document.startViewTransition = start;
          return start(() => new Promise<void>(onHeld).then(update as () => void));
        };
        fixture.theming.toggleTheme({ transition: fixture.kinds.fade({ duration: 1 }) });
      });
    });
  const clicksOn = (page: Tab) =>
    page.evaluateHandle(() => {
      const targets: string[] = [];
      document.addEventListener('click', ({ target }) => targets.push((target as Node).nodeName));
      return targets;
    });

  test('while the picture is being taken', async () => {
    const page = await open();
    const clicks = await clicksOn(page);
    await holdCapture(page);
    await page.mouse.click(100, 60);
    expect(await clicks.jsonValue()).toEqual(['BUTTON']);
    expect(await page.evaluate(() => fixture.theming.getState().preference.mode)).toBe('light');
  });

  test('when the press began then, and outlasts the transition', async () => {
    const page = await open();
    const clicks = await clicksOn(page);
    await page.mouse.move(100, 60);
    const release = await holdCapture(page);
    await page.mouse.down();
    await release.evaluate((resume) => resume());
    await eventually(async () => expect(await logOf(page)).toEqual(ONE_SWITCH));
    await page.mouse.up();
    expect(await clicks.jsonValue()).toEqual(['BUTTON']);
  });
});

describe('hard cases', () => {
  test.each([0, 24])('five toggles, %d ms apart, end on the fifth', async (gap) => {
    const page = await open('default');
    const before = await tracesOn(page);
    await page.evaluate(async (ms) => {
      const calls = [];
      for (let count = 0; count < 5; count++) {
        calls.push(fixture.theming.toggleTheme());
        if (ms) await new Promise((resolve) => setTimeout(resolve, ms));
      }
      await Promise.all(calls);
    }, gap);
    const events = (await logOf(page)).map((entry) => entry.split(' ')[0]);
    expect(events.join()).toMatch(/^(start,end,?)+$/);
    expect(shareOf(await pixelsOf(page), 'new')).toBe(1);
    expect([await tracesOn(page), page.problems]).toEqual([before, []]);
  });

  const hide = () => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  };

  test.each<[string, (page: Tab) => Promise<unknown>]>([
    ['the tab is hidden', (page) => page.evaluate(hide)],
    ['the window is resized', (page) => page.setViewportSize({ width: WIDTH, height: 700 })],
    [
      'the app starts its own',
      (page) => page.evaluate(() => document.startViewTransition().finished),
    ],
  ])('it resolves, in the new theme, when half-way %s', async (_, interrupt) => {
    const page = await open();
    await begin(page, 'pixelize');
    await pixelsAt(page, 0.5);
    await interrupt(page);
    await eventually(async () => expect(await logOf(page)).toEqual([...ONE_SWITCH, 'resolved']));
    expect([shareOf(await pixelsOf(page), 'new'), page.problems]).toEqual([1, []]);
  });

  test('when the browser cannot take the picture, the theme still switches', async () => {
    const page = await open('default');
    await page.evaluate(() => {
      for (const one of document.querySelectorAll('div')) one.style.viewTransitionName = 'twice';
      return fixture.theming.toggleTheme();
    });
    expect([await logOf(page), shareOf(await pixelsOf(page), 'new')]).toEqual([ONE_SWITCH, 1]);
  });

  test('a modal dialog takes part, and ends in the new theme', async () => {
    const page = await open();
    await page.evaluate(() => {
      const dialog = document.body.appendChild(document.createElement('dialog'));
      const { background } = document.querySelector<HTMLElement>('#root > div')!.style;
      Object.assign(dialog.style, { background, width: '200px', height: '200px' });
      dialog.showModal();
    });
    await begin(page, 'wipe');
    const sides = async () => {
      const pixels = await pixelsOf(page);
      return [themeAt(pixels, [150, 300]), themeAt(pixels, [250, 300])];
    };
    await pixelsAt(page, 0.5);
    expect(await sides()).toEqual(['new', 'old']);
    await finish(page);
    expect(await sides()).toEqual(['new', 'new']);
  });

  test.each<[string, (page: Tab) => Promise<unknown>]>([
    ['under reduced motion', (page) => page.emulateMedia({ reducedMotion: 'reduce' })],
    ['in a hidden tab', (page) => page.evaluate(hide)],
    [
      'in a browser without the API',
      (page) =>
        page.evaluate(() => Reflect.deleteProperty(Document.prototype, 'startViewTransition')),
    ],
  ])('it switches at once %s', async (_, prepare) => {
    const page = await open('default');
    await prepare(page);
    const atOnce = await page.evaluate(() => {
      fixture.theming.toggleTheme();
      return document.documentElement.className;
    });
    expect([atOnce, await logOf(page), page.problems]).toEqual(['dark', [], []]);
  });
});

test("the default transition plays for the OS's change, and not at start-up", async () => {
  const page = await open('default', { colorScheme: 'dark' });
  await page.evaluate(() => fixture.theming.setTheme({ contrast: 'standard' }));
  expect(await logOf(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  await eventually(async () =>
    expect(await logOf(page)).toEqual(['start light true', 'end light false']),
  );
});

test('the web bundle holds neither Skia, Reanimated nor React Native', async () => {
  const external = ['react-native-web', '@shopify/*', 'react-native-reanimated'];
  const code = await bundle('transitions.tsx', { external, alias: {}, format: 'esm' });
  expect(code).toContain('startViewTransition');
  expect(code).not.toMatch(/^import /m);
});
