import { eventually } from '../eventually';
import { findElements, type Step } from './inPage';

type Box = { x: number; y: number; width: number; height: number };

/** What a locator needs of its page. */
export interface Surface {
  run<Value>(expression: string): Promise<Value>;
  click(x: number, y: number): Promise<unknown>;
  press(key: string): Promise<unknown>;
  screenshot(options: { clip: Box }): Promise<Buffer>;
}

export const PATIENCE = 20_000;

/** The part of Playwright's `Locator` that the tests use. */
export function createLocator(surface: Surface, steps: Step[]) {
  const elements = `(${findElements})(${JSON.stringify(steps)})`;
  const then = (step: Step) => createLocator(surface, [...steps, step]);

  /** Waits until there is an element, and runs `code` on it. */
  async function evaluate<Value, Input>(
    code: (element: HTMLElement, input: Input) => Value,
    input?: Input,
  ) {
    const { count, value } = await eventually(async () => {
      const outcome = await surface.run<{ count: number; value: Value }>(
        `(async (all) => ({
          count: all.length,
          value: all.length === 1 && (await (${code})(all[0], ${JSON.stringify(input)})),
        }))(${elements})`,
      );
      if (!outcome.count) throw new Error(`No element matches ${JSON.stringify(steps)}.`);
      return outcome;
    }, PATIENCE);
    if (count > 1) throw new Error(`${count} elements match ${JSON.stringify(steps)}.`);
    return value;
  }

  const boundingBox = () =>
    evaluate((element): Box => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x, y, width, height };
    });
  const scrollIntoViewIfNeeded = () =>
    evaluate((element) => element.scrollIntoView({ block: 'nearest', inline: 'nearest' }));

  return {
    locator: (css: string) => then(css.startsWith('text=') ? { text: css.slice(5) } : { css }),
    getByText: (text: string) => then({ text }),
    getByTestId: (id: string) => then({ css: `[data-testid=${JSON.stringify(id)}]` }),
    getByRole: (role: string, { name, ...state }: { name?: string | RegExp } = {}) =>
      then({ role, ...state, name: typeof name === 'object' ? { pattern: name.source } : name }),
    first: () => then({ nth: 0 }),
    last: () => then({ nth: -1 }),
    count: () => surface.run<number>(`${elements}.length`),
    evaluate,
    boundingBox,
    scrollIntoViewIfNeeded,
    textContent: () => evaluate((element) => element.textContent),
    getAttribute: (name: string) => evaluate((element, key) => element.getAttribute(key), name),
    isChecked: () => evaluate((element) => element.matches('[aria-checked=true],:checked')),
    waitFor: ({ state = 'visible' } = {}) =>
      eventually(async () => {
        const { length, isVisible } = await surface.run<{ length: number; isVisible: boolean }>(
          `((all) => ({ length: all.length, isVisible: !!all[0]?.checkVisibility() }))(${elements})`,
        );
        const states = {
          attached: length,
          detached: !length,
          visible: isVisible,
          hidden: !isVisible,
        };
        if (!states[state as 'visible'])
          throw new Error(`${JSON.stringify(steps)} is not ${state}.`);
      }, PATIENCE),
    async click() {
      const { x, y } = await eventually(async () => {
        await scrollIntoViewIfNeeded();
        return evaluate((element) => {
          const { left, top, width, height } = element.getBoundingClientRect();
          const [x, y] = [left + width / 2, top + height / 2];
          if (!element.contains(document.elementFromPoint(x, y))) throw new Error('It is covered.');
          return { x, y };
        });
      }, PATIENCE);
      await surface.click(x, y);
    },
    async press(key: string) {
      await evaluate((element) => element.focus());
      await surface.press(key);
    },
    async screenshot() {
      await scrollIntoViewIfNeeded();
      return surface.screenshot({ clip: await boundingBox() });
    },
  };
}
