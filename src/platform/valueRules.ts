// The rules of the value classes that mounted components use: see css/valueClasses.ts.

/** How many shown sheets need each rule. */
const users = /* @__PURE__ */ new Map<string, number>();
/** The rules in the order of the sheet. */
const order: string[] = [];
const sheets = /* @__PURE__ */ new WeakMap<Document, CSSStyleSheet>();

/** The sheet in a document. One that is new there, or that a script has taken out, is written whole. */
function sheetIn(page: Document) {
  let sheet = sheets.get(page);
  const adopted = page.adoptedStyleSheets as CSSStyleSheet[] | undefined;
  if (sheet && (adopted?.includes(sheet) ?? sheet.ownerNode)) return sheet;
  if (adopted) {
    sheet = new page.defaultView!.CSSStyleSheet();
    page.adoptedStyleSheets = [...adopted, sheet];
  } else {
    const element = page.createElement('style');
    element.nonce = page.querySelector<HTMLElement>('[nonce]')?.nonce ?? '';
    sheet = page.head.appendChild(element).sheet ?? undefined;
  }
  if (sheet) sheets.set(page, sheet);
  order.forEach((rule, index) => sheet?.insertRule(rule, index));
  return sheet;
}

/** The page, and each frame into which react-native-web copies its rules, for a portal's sake. */
const documents = () => [
  document,
  ...[...(window.length ? document.querySelectorAll('iframe') : [])].flatMap((frame) =>
    frame.contentDocument?.getElementById('react-native-stylesheet') ? frame.contentDocument : [],
  ),
];

export function countRules(rules: readonly string[], change: 1 | -1): void {
  for (const rule of rules) {
    const before = users.get(rule) ?? 0;
    if (before + change) users.set(rule, before + change);
    else users.delete(rule);
    if (before && before + change) continue;
    const targets = documents().map(sheetIn);
    const index = before ? order.lastIndexOf(rule) : order.push(rule) - 1;
    if (before) order.splice(index, 1);
    for (const sheet of targets) {
      if (before) sheet?.deleteRule(index);
      else sheet?.insertRule(rule, index);
    }
  }
}
