import type { BrowserContextOptions } from 'playwright-core';
import {
  bundle,
  engine,
  eventually,
  html,
  testIn,
  withBrowser,
  type Tab,
} from '../support/browser';
import { serve } from '../support/server';
import {
  circleAround,
  DEFAULT_DURATIONS,
  HALF_WAY,
  HEIGHT,
  shareOf,
  shows,
  themeAt,
  WIDTH,
  type Pixels,
} from '../support/transitionPixels';
import type { Fixture } from './fixtures/transitions';

declare const fixture: Fixture;
declare const clicks: string[];
declare const resume: () => void;

const ONE_SWITCH = ['start dark true', 'end dark false'];
const openTab = withBrowser();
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
  await page.waitForSelector('body[data-ready]', { state: 'attached' });
  return page;
}

/** A frame reaches the screen a moment after a script has asked for it. */
const expectPixels = (page: Tab, check: (pixels: Pixels) => void) =>
  eventually(async () => {
    const { data, width } = await page.pixels();
    check({ data, density: width / WIDTH });
  }, 40_000);

async function expectPixelsAt(page: Tab, share: number, check: (pixels: Pixels) => void) {
  await page.evaluate((at) => fixture.pauseAt(at), share);
  await expectPixels(page, check);
}

const isAll = (theme: 'old' | 'new') => (pixels: Pixels) => expect(shareOf(pixels, theme)).toBe(1);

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
  await expectPixelsAt(page, 0, isAll('old'));
  await expectPixelsAt(page, 0.5, check);
  await expectPixelsAt(page, 1, (pixels) => expect(shareOf(pixels, 'new')).toBeGreaterThan(0.9));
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
    await expectPixelsAt(page, 0.5, check);
  },
);

// WebKitGTK's densities are whole numbers.
testIn('chromium', 'firefox')(
  'dissolve has no seams where a speck is not a whole number of pixels',
  async () => {
    const page = await open('', { deviceScaleFactor: 1.5 });
    await begin(page, 'dissolve');
    await expectPixels(page, ({ data }) =>
      expect(data.filter((blue, index) => index % 4 === 2 && blue > 16).length).toBe(0),
    );
  },
);

test('follows the easing', async () => {
  const page = await open();
  await begin(page, 'wipe', { easing: [0, 0, 0.58, 1] });
  await expectPixelsAt(page, 0.25, (pixels) =>
    expect(shareOf(pixels, 'new')).toBeCloseTo(0.378, 2),
  );
});

test('the picture moves by itself, with nothing holding it', async () => {
  const page = await open();
  await page.evaluate(() => {
    const transition = fixture.kinds.circularReveal({ duration: 200_000, easing: 'linear' });
    fixture.theming.toggleTheme({ transition });
  });
  await expectPixels(page, shows([[5, 5]], [[200, 300]]));
});

describe('a browser that lacks some CSS', () => {
  async function openWithout(feature: string) {
    const page = await open('stripes');
    await page.evaluate((lacking) => {
      const { supports } = CSS;
      CSS.supports = (...query: [string]) => !query.join().includes(lacking) && supports(...query);
    }, feature);
    return page;
  }
  const [, , isFading] = HALF_WAY.find(([kind]) => kind === 'fade')!;

  test.each([
    ['mask', 'dissolve'],
    ['mask', 'pixelize'],
    ['clip-path', 'circularReveal'],
  ])('with no %s, %s fades', async (feature, kind) => {
    const page = await openWithout(feature);
    await begin(page, kind);
    await expectPixelsAt(page, 0.5, isFading);
  });

  test('with no linear(), the easing is a Bézier curve near it', async () => {
    const page = await openWithout('linear(');
    await begin(page, 'wipe', { easing: [0, 0, 0.58, 1] });
    const easing = await page.evaluate(
      () => document.getAnimations()[0]!.effect!.getTiming().easing,
    );
    expect(easing).toMatch(/^cubic-bezier/);
    await expectPixelsAt(page, 0.25, (pixels) =>
      expect(shareOf(pixels, 'new')).toBeCloseTo(0.378, 2),
    );
  });
});

describe('in a scrolled page, the origin', () => {
  const fromRef = () =>
    void fixture.theming.toggleTheme({
      transition: fixture.kinds.circularReveal({ origin: fixture.button, duration: 60_000 }),
    });
  const origins: [string, (page: Tab) => Promise<void>, number, number][] = [
    ['a click', (page) => page.mouse.click(85, 75), 85, 75],
    ['a tap', (page) => page.touchscreen.tap(115, 45), 115, 45],
    ['a key', (page) => page.press('button', 'Enter'), 100, 60],
    ['a ref', (page) => page.evaluate(fromRef), 100, 60],
  ];
  // WebKit's driver has no touch.
  test.each(origins.filter(([name]) => name !== 'a tap' || engine !== 'webkit'))(
    'may be %s',
    async (_, press, x, y) => {
      const page = await open('', { hasTouch: true });
      await page.evaluate(() => scrollTo(0, 500));
      await press(page);
      await expectPixelsAt(page, 0.5, circleAround(x, y));
    },
  );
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
    await page.evaluate(() => fixture.pauseAt(0.1));
    await page.mouse.click(100, 60);
    await eventually(async () => expect(await logOf(page)).toContain('start light true'));
    await page.waitForSelector('html.light');
    // The roles are swapped: blue is leaving.
    await expectPixelsAt(page, 0.5, circleAround(100, 60, true));
    expect(page.problems).toEqual([]);
  });

  /** Starts a transition, and keeps the browser in the moment in which it aims all at <html>. */
  const holdCapture = (page: Tab) =>
    page.evaluate(async () => {
      const start = document.startViewTransition.bind(document);
      const resume = await new Promise<() => void>((onHeld) => {
        document.startViewTransition = (update) => {
          document.startViewTransition = start;
          return start(() => new Promise<void>(onHeld).then(update as () => void));
        };
        fixture.theming.toggleTheme({ transition: fixture.kinds.fade({ duration: 1 }) });
      });
      Object.assign(window, { resume });
    });
  const noteClicks = (page: Tab) =>
    page.evaluate(() => {
      const clicks: string[] = [];
      document.addEventListener('click', ({ target }) => clicks.push((target as Node).nodeName));
      Object.assign(window, { clicks });
    });

  test('while the picture is being taken', async () => {
    const page = await open();
    await noteClicks(page);
    await holdCapture(page);
    await page.mouse.click(100, 60);
    expect(await page.evaluate(() => clicks)).toEqual(['BUTTON']);
    expect(await page.evaluate(() => fixture.theming.getState().preference.mode)).toBe('light');
  });

  test('when the press began then, and outlasts the transition', async () => {
    const page = await open();
    await noteClicks(page);
    await page.mouse.move(100, 60);
    await holdCapture(page);
    await page.mouse.down();
    await page.evaluate(() => resume());
    await eventually(async () => expect(await logOf(page)).toEqual(ONE_SWITCH));
    await page.mouse.up();
    expect(await page.evaluate(() => clicks)).toEqual(['BUTTON']);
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
    await expectPixels(page, isAll('new'));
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
    await expectPixelsAt(page, 0.5, (pixels) => expect(shareOf(pixels, 'new')).toBeGreaterThan(0));
    await interrupt(page);
    await eventually(async () => expect(await logOf(page)).toEqual([...ONE_SWITCH, 'resolved']));
    await expectPixels(page, isAll('new'));
    expect(page.problems).toEqual([]);
  });

  test('when the browser cannot take the picture, the theme still switches', async () => {
    const page = await open('default');
    await page.evaluate(() => {
      for (const one of document.querySelectorAll('div')) one.style.viewTransitionName = 'twice';
      return fixture.theming.toggleTheme();
    });
    expect(await logOf(page)).toEqual(ONE_SWITCH);
    await expectPixels(page, isAll('new'));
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
    const sides = (wanted: string[]) => (pixels: Pixels) =>
      expect([themeAt(pixels, [150, 300]), themeAt(pixels, [250, 300])]).toEqual(wanted);
    await expectPixelsAt(page, 0.5, sides(['new', 'old']));
    await finish(page);
    await expectPixels(page, sides(['new', 'new']));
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

testIn('chromium')('the web bundle holds neither Skia, Reanimated nor React Native', async () => {
  const external = ['react-native-web', '@shopify/*', 'react-native-reanimated'];
  const code = await bundle('transitions.tsx', { external, alias: {}, format: 'esm' });
  expect(code).toContain('startViewTransition');
  expect(code).not.toMatch(/^import /m);
});
