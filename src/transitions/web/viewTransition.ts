import type { Playback } from '../../core/store/transition';
import { rescueClicks } from './rescueClicks';

/** The page goes by this name, so that the app's own rules for `root` do not apply. */
const NAME = 'livery';
const OLD_PICTURE = `::view-transition-old(${NAME})`;
const RULES =
  `:root${OLD_PICTURE},:root::view-transition-group(${NAME}){animation:none}` +
  ':root::view-transition{pointer-events:none}';

export interface Viewport {
  width: number;
  height: number;
  /** The display's pixels to a CSS pixel. */
  density: number;
}

/** How the old picture leaves. */
export interface Exit {
  keyframes: Keyframe[];
  /** Declarations for the picture that do not change. */
  css?: string;
}

/** Stops the transition that has the page. A page has one at a time, whatever the instance. */
let stopCurrent: (() => void) | undefined;

export const canPlayViewTransition = (): boolean =>
  typeof document !== 'undefined' &&
  !!document.startViewTransition &&
  !document.hidden &&
  !window.matchMedia?.('(prefers-reduced-motion: reduce)').matches;

/** Where a press, or else the middle of an element, is in the viewport. */
export function locate(
  pagePoint: { x: number; y: number } | undefined,
  element: unknown,
): { x: number; y: number } | undefined {
  if (pagePoint) return { x: pagePoint.x - window.scrollX, y: pagePoint.y - window.scrollY };
  const box = (element as Partial<Element> | undefined)?.getBoundingClientRect?.();
  if (box?.width || box?.height) return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/**
 * Lays a picture of the page over it, calls `commit`, and animates the picture. The new state is
 * not captured: it is the page itself, which therefore goes on taking clicks and scrolling.
 */
export function playViewTransition(
  commit: () => void,
  timing: { duration: number; easing: string },
  exitFor: (screen: Viewport) => Exit,
): Playback {
  stopCurrent?.();
  const html = document.documentElement;
  const ownName = html.style.viewTransitionName;
  let animation: Animation | undefined;
  const isCurrent = () => stopCurrent === stop;

  // A constructed sheet needs no nonce or hash under a Content Security Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(RULES);
  const transition = document.startViewTransition(() => {
    if (isCurrent()) html.style.viewTransitionName = 'none';
    // React renders what reads the theme in a microtask, before the browser goes on.
    commit();
  });
  html.style.viewTransitionName = NAME;
  document.adoptedStyleSheets.push(sheet);
  const endRescue = rescueClicks(stop);
  const stopIfHidden = () => document.hidden && stop();
  document.addEventListener('visibilitychange', stopIfHidden);
  stopCurrent = stop;

  function stop() {
    if (!isCurrent()) return;
    stopCurrent = undefined;
    transition.skipTransition();
    animation?.cancel();
    html.style.viewTransitionName = ownName;
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== sheet);
    document.removeEventListener('visibilitychange', stopIfHidden);
    endRescue();
  }

  function animate() {
    if (!isCurrent()) return;
    endRescue();
    const { width, height } = getComputedStyle(html, OLD_PICTURE);
    const { keyframes, css } = exitFor({
      width: parseFloat(width),
      height: parseFloat(height),
      density: window.devicePixelRatio,
    });
    if (css) sheet.insertRule(`:root${OLD_PICTURE}{${css}}`);
    animation = html.animate(keyframes, { ...timing, fill: 'both', pseudoElement: OLD_PICTURE });
  }

  // `ready` rejects whenever the browser skips the animation, which is no failure.
  const started = transition.ready.then(animate, () => {});
  return {
    finished: Promise.all([started, transition.updateCallbackDone, transition.finished]),
    stop,
  };
}
