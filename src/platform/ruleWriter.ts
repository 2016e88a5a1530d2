/** Sets the text of a style sheet of Livery's own, and puts it back if the page has dropped it. */
export type RuleWriter = (css: string) => void;

/** Where the browser can construct a sheet, it needs no nonce or hash under a Content Security Policy. */
export function createRuleWriter(nonce: () => string | undefined): RuleWriter {
  if (document.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    let written = '';
    let html: Element;
    return (css) => {
      const { adoptedStyleSheets: adopted, documentElement } = document;
      if (css && css !== written) sheet.replaceSync((written = css));
      // WebKit stops restyling a new <html> until the page's sheets are set again.
      if (css && html === documentElement && adopted.includes(sheet)) return;
      html = documentElement;
      const others = adopted.filter((one) => one !== sheet);
      document.adoptedStyleSheets = css ? [...others, sheet] : others;
    };
  }
  const element = document.createElement('style');
  return (css) => {
    // The policy is checked as the element is added, and the nonce may come after the rules.
    if (element.sheet && element.textContent === css) return;
    element.nonce = nonce() ?? '';
    element.textContent = css;
    document.head?.append(element);
  };
}
