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

/** Whether it goes from one colour to another. A fade from or to transparent does not count. */
const isRecolouring = (transition: CSSTransition) =>
  /color|shadow|fill|stroke/.test(transition.transitionProperty) &&
  !/rgba[^)]* 0\)/.test(JSON.stringify(effectOf(transition).getKeyframes()));

/**
 * Makes a change of look, so that what it changes does not smear, while the app's own CSS
 * transitions go on. The browser is made to work out the change alone, with no time for
 * transitions: what the app changed before, and changes after, moves as usual.
 */
export function holdTransitions(write: RuleWriter, change: () => void): void {
  // Only the elements that have a transition are named, which keeps the browser's work small.
  const sheets = [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])];
  const selectors = [...new Set(sheets.flatMap(selectorsOf))];
  if (!selectors.length && !document.querySelector(INLINE)) return change();

  const appsOwn = new Set(runningTransitions());
  write([INLINE, ...selectors].map((selector) => selector + NO_TIME).join(''));
  change();
  runningTransitions();
  write('');
  const overtaken = [...appsOwn].filter(({ playState }) => playState === 'idle');

  window.requestAnimationFrame?.(() => {
    // These were heading for a value of the old look. The app may be waiting for their end.
    for (const transition of overtaken) {
      const init = { bubbles: true, propertyName: transition.transitionProperty };
      effectOf(transition).target!.dispatchEvent(new TransitionEvent('transitionend', init));
    }
    // By now React has rendered what reads the theme in JavaScript, along with the app's own
    // changes. Ending one transition can start another, in a child that inherits the colour.
    let smears;
    do {
      smears = runningTransitions().filter((one) => !appsOwn.has(one) && isRecolouring(one));
      for (const transition of smears) transition.finish();
    } while (smears.length);
  });
}
