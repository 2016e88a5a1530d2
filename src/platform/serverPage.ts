import type { ServerPage, SheetRules } from '../core/store/serverPage';
import { getStyleSheet } from './styleSheet';

/** The ids of the sheets that a page has rules for, and what react-native-web compiled for them. */
type Manifest = [ids: string[], declarations: [property: string, value: unknown][]];

/**
 * A framework may take react-native-web's sheet before the render, or never, so it is printed again,
 * whole, which keeps its order. Its resets go into a layer, where they cannot outrank the app's CSS.
 */
const frameworkRules = () =>
  getStyleSheet()
    .getSheet()
    .textContent.replace(/^[^]*?(?=\[stylesheet-group="2)/, '@layer{$&}')
    .replace(/<\//g, '<\\/');

function pageOnServer(id: string): ServerPage {
  const sheets = new Map<string, SheetRules>();
  let isOpen = false;
  return {
    open: () => void (isOpen = true),
    carries: (sheet) => (isOpen ? sheets.set(sheet.id, sheet) : sheets).has(sheet.id),
    print() {
      isOpen = false;
      if (!sheets.size) return undefined;
      const each = (part: 'rules' | 'declarations') => [
        ...new Set([...sheets.values()].flatMap((sheet) => sheet[part])),
      ];
      const manifest = `[${JSON.stringify([...sheets.keys()])},[${each('declarations')}]]`;
      return { id, framework: frameworkRules(), values: each('rules').join(''), manifest };
    },
  };
}

function pageInBrowser(id: string): ServerPage {
  const element = document.getElementById(id);
  const manifest = element?.dataset.lvRules;
  if (!manifest) return {};
  const [ids, declarations]: Manifest = JSON.parse(manifest);
  // The printed copy of these rules goes at hydration, and parts that hydrate later still need them.
  for (const [property, value] of declarations) {
    getStyleSheet().create({ style: { [property]: value } });
  }
  return {
    carries: (sheet) => ids.includes(sheet.id),
    print: () => ({ id, framework: '', values: element.textContent!, manifest }),
  };
}

export const createServerPage = (id: string): ServerPage =>
  typeof document === 'undefined' ? pageOnServer(id) : pageInBrowser(id);
