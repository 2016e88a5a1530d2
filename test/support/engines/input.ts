import type { BrowserWindow } from './session';

/** WebDriver's codes for the keys that are not characters. */
const KEYS: Record<string, string> = {
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };
const moveTo = (x: number, y: number) => ({
  type: 'pointerMove',
  duration: 0,
  x: Math.round(x),
  y: Math.round(y),
});

/** Playwright's `mouse`, `touchscreen` and `keyboard`, as WebDriver's actions. */
export function createInput(perform: BrowserWindow['perform']) {
  const point = (pointerType: string, ...actions: object[]) =>
    perform({ type: 'pointer', id: pointerType, parameters: { pointerType }, actions });
  const strike = (key: string, ...types: string[]) =>
    perform({
      type: 'key',
      id: 'keyboard',
      actions: types.map((type) => ({ type, value: KEYS[key] ?? key })),
    });
  let at = { x: 0, y: 0 };

  function wayTo(x: number, y: number, steps: number) {
    const from = at;
    at = { x, y };
    return Array.from({ length: steps }, (_, index) => {
      const share = (index + 1) / steps;
      return moveTo(from.x + (x - from.x) * share, from.y + (y - from.y) * share);
    });
  }

  return {
    mouse: {
      move: (x: number, y: number, { steps = 1 } = {}) => point('mouse', ...wayTo(x, y, steps)),
      down: () => point('mouse', DOWN),
      up: () => point('mouse', UP),
      click: (x: number, y: number) => point('mouse', ...wayTo(x, y, 1), DOWN, UP),
    },
    touchscreen: { tap: (x: number, y: number) => point('touch', moveTo(x, y), DOWN, UP) },
    keyboard: {
      down: (key: string) => strike(key, 'keyDown'),
      up: (key: string) => strike(key, 'keyUp'),
      press: (key: string) => strike(key, 'keyDown', 'keyUp'),
    },
  };
}
