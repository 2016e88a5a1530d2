import type { SlotRules } from '../sheets/web/classPool';

let sheet: CSSStyleSheet | undefined;

export const slotRules: SlotRules = {
  add() {
    if (!globalThis.document?.adoptedStyleSheets) return undefined;
    if (!sheet)
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, (sheet = new CSSStyleSheet())];
    return sheet.cssRules[sheet.insertRule(':not(*){}', sheet.cssRules.length)] as CSSStyleRule;
  },
  isShown: (selector) => !!document.querySelector(selector),
};
