/**
 * Returns the function that sets the text of a style sheet of Livery's own. Where the browser can
 * construct one, it needs no nonce or hash under a Content Security Policy.
 */
export function createRuleWriter(nonce: () => string | undefined): (css: string) => void {
  if (document.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return (css) => sheet.replaceSync(css);
  }
  const element = document.createElement('style');
  return (css) => {
    element.nonce = nonce() ?? '';
    element.textContent = css;
    document.head.append(element);
  };
}
