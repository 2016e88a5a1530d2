import { createRuleWriter } from './ruleWriter';

const EVERYTHING = '*,::before,::after';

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

/**
 * Returns the function that holds the page's CSS transitions off until the next paint, with no
 * forced layout. It names only the elements that have one: a rule for all of them makes the
 * browser's work on a switch 40% longer, and repeats that work when it is taken away.
 */
export function createTransitionHold(nonce: () => string | undefined): () => void {
  const write = createRuleWriter(nonce);
  let holds = 0;
  return () => {
    const sheets = [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])];
    const selectors = new Set(['[style*=transition]', ...sheets.flatMap(selectorsOf)]);
    write([...selectors].map((selector) => `${selector}{transition:none!important}`).join(''));
    const current = ++holds;
    window.requestAnimationFrame?.(() =>
      requestAnimationFrame(() => current === holds && write('')),
    );
  };
}
