import type { ServerPage, SheetRules } from '../core/store/serverPage';
import { getStyleSheet } from './styleSheet';

/** Whose rules these are, which sheets they are for, and what react-native-web compiled for those. */
type Manifest = [instance: string, sheets: string[], declarations: [string, unknown][]];

/**
 * A framework may take react-native-web's sheet before the render, or never, so it is printed again,
 * whole, which keeps its order. Its resets go into a layer, where they cannot outrank the app's CSS.
 */
const frameworkRules = () =>
  getStyleSheet()
    .getSheet()
    .textContent.replace(/^[^]*?(?=\[stylesheet-group="2)/, '@layer{$&}')
    .replace(/<\//g, '<\\/');

/** The elements are always there, so that hydration need not know whether to expect them. */
const NO_RULES = '/**/';

function pageOnServer(id: string): ServerPage {
  const sheets = new Map<string, SheetRules>();
  let isOpen = false;
  return {
    open: () => void (isOpen = true),
    carries: (sheet) => (isOpen ? sheets.set(sheet.id, sheet) : sheets).has(sheet.id),
    print() {
      isOpen = false;
      const each = (part: 'rules' | 'declarations') => [
        ...new Set([...sheets.values()].flatMap((sheet) => sheet[part])),
      ];
      return {
        framework: sheets.size ? frameworkRules() : NO_RULES,
        values: each('rules').join('') || NO_RULES,
        manifest: `["${id}",${JSON.stringify([...sheets.keys()])},[${each('declarations')}]]`,
      };
    },
  };
}

function pageInBrowser(id: string): ServerPage {
  // Found by the instance, as `useId` differs between the server and the browser under Expo Router.
  const manifests = [...document.querySelectorAll<HTMLElement>('[data-lv-rules]')]
    .map(({ dataset }): Manifest => JSON.parse(dataset.lvRules!))
    .filter(([instance]) => instance === id);
  const ids = new Set(manifests.flatMap(([, sheets]) => sheets));
  return {
    carries: (sheet) => ids.has(sheet.id),
    print() {
      // The printed copy of these rules goes at hydration, and parts that hydrate later still need them.
      for (const [property, value] of manifests.flatMap(([, , declarations]) => declarations)) {
        getStyleSheet().create({ style: { [property]: value } });
      }
      return { framework: '', values: '', manifest: '[]' };
    },
  };
}

export const createServerPage = (id: string): ServerPage =>
  typeof document === 'undefined' ? pageOnServer(id) : pageInBrowser(id);
