import type { RuleWriter } from './ruleWriter';

const EVERYTHING = '*,::before,::after';
const INLINE = '[style*=transition]';
/** `transition: none` would also cancel those that are under way. */
const NO_TIME = '{transition-duration:0s!important;transition-delay:0s!important}';

type AnyRule = Partial<CSSStyleRule & CSSImportRule>;

/** The selectors of the rules that declare a transition. */
function findSelectors(rules: CSSRuleList | undefined, isNested?: boolean): string[] {
  return [...((rules ?? []) as Iterable<AnyRule>)].flatMap((rule) => {
    const { style, selectorText } = rule;
    const inner = findSelectors(rule.cssRules ?? rule.styleSheet?.cssRules, isNested || !!style);
    if (!style?.transition && !style?.transitionDuration) return inner;
    // A nested selector means nothing outside its parent.
    return [...inner, (!isNested && selectorText) || EVERYTHING];
  });
}

const known = new WeakMap<CSSStyleSheet, { length: number; selectors: string[] }>();

function selectorsOf(sheet: CSSStyleSheet) {
  try {
    const { length } = sheet.cssRules;
    if (known.get(sheet)?.length !== length) {
      known.set(sheet, { length, selectors: findSelectors(sheet.cssRules) });
    }
    return known.get(sheet)!.selectors;
  } catch {
    // A sheet from another origin cannot be read.
    return EVERYTHING;
  }
}

/** Asking has the browser work out styles, though not layout, and so start what is due. */
const runningTransitions = () =>
  ((document.getAnimations?.() ?? []) as CSSTransition[]).filter((one) => one.transitionProperty);

const effectOf = (transition: CSSTransition) => transition.effect as KeyframeEffect;

const COLOURED = /color|shadow|gradient|^(fill|stroke)$/;

const isColoured = (transition: CSSTransition) => COLOURED.test(transition.transitionProperty);

/** Whether it goes from one colour to another. A fade from or to transparent does not count. */
const isRecolouring = (transition: CSSTransition) =>
  isColoured(transition) &&
  !/rgba[^)]* 0\)/.test(JSON.stringify(effectOf(transition).getKeyframes()));

/** Calls `stop` on each transition that `isUnwanted`, but for those that were under way before. */
function stopNew(
  earlier: Set<CSSTransition>,
  isUnwanted: (transition: CSSTransition) => boolean,
  stop = (transition: CSSTransition) => transition.cancel(),
) {
  let found;
  // Stopping one can start another, in a child that inherits the value.
  do {
    found = runningTransitions().filter((one) => !earlier.has(one) && isUnwanted(one));
    found.forEach(stop);
  } while (found.length);
}

/** Makes a change that starts no transition at all. */
export function skipTransitions(change: () => void): void {
  const earlier = new Set(runningTransitions());
  change();
  stopNew(earlier, () => true);
}

/**
 * React renders what reads the theme in JavaScript in one go with the app's own changes, so those
 * colours cannot be held apart. They are ended before a frame shows them. The page is not told that
 * they began, as none was seen to, but is told of their end, which it may be waiting for.
 */
function endRecolouring(appsOwn: Set<CSSTransition>) {
  const ended = new Set<unknown>();
  stopNew(appsOwn, isRecolouring, (transition) => {
    ended.add(effectOf(transition).target);
    transition.finish();
  });

  const hush = (event: TransitionEvent) =>
    ended.has(event.target) &&
    COLOURED.test(event.propertyName) &&
    event.stopImmediatePropagation();
  for (const name of ['transitionrun', 'transitionstart'] as const) {
    window.addEventListener(name, hush, true);
    window.requestAnimationFrame?.(() => window.removeEventListener(name, hush, true));
  }
}

/**
 * Makes a change of look, so that what it changes does not smear, while the app's own CSS
 * transitions go on. The browser is made to work out `setValues` alone, with no time for
 * transitions: what the app changed before, and changes after, moves as usual. `setMarks` sets what
 * the app's own rules select by, such as the class `dark`. All that those change may move, but colours.
 */
export function holdTransitions(
  write: RuleWriter,
  setValues: () => void,
  setMarks: () => void,
): void {
  // Only the elements that have a transition are named, which keeps the browser's work small.
  const sheets = [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])];
  const selectors = [...new Set(sheets.flatMap(selectorsOf))];
  if (!selectors.length && !document.querySelector(INLINE)) {
    setValues();
    return setMarks();
  }

  const appsOwn = new Set(runningTransitions());
  write([INLINE, ...selectors].map((selector) => selector + NO_TIME).join(''));
  setValues();
  const spared = new Set(runningTransitions());
  write('');
  setMarks();
  stopNew(appsOwn, isColoured);
  // One that is no colour, and that the marks sent elsewhere, is still moving.
  const overtaken = [...appsOwn].filter(
    (one) => one.playState === 'idle' && (!spared.has(one) || isColoured(one)),
  );

  // Two steps, since React has yet to queue the microtask in which it renders.
  Promise.resolve()
    .then()
    .then(() => {
      endRecolouring(appsOwn);
      // These were heading for a value of the old look, and have now arrived at the new one.
      for (const transition of overtaken) {
        const init = { bubbles: true, propertyName: transition.transitionProperty };
        effectOf(transition).target!.dispatchEvent(new TransitionEvent('transitionend', init));
      }
    });
}
