import type { AtRule, Container, Declaration, Root } from 'postcss';
import type { Scheme } from '../../../core/themes/look';
import { obtain } from '../../collections';
import { checkDepth, checkExpansion } from '../limits';
import { Reference, type Token } from '../model';
import type { Document } from '../read/reader';
import { excerpt, plural } from '../report';
import { conditionsInside, strayIn, withoutNegation, type Condition } from './cssConditions';
import { conditionsOfPlugin } from './cssPlugin';
import { addressOf, checkEnd, parseSheet, placeOf, textOf } from './cssSyntax';
import { pickScheme, withVariables } from './cssValues';
import type { Context } from './format';

export interface Declared {
  readonly token: Token;
  readonly condition: Condition;
  /** Its strength in the cascade, apart from what its condition adds. */
  readonly weight: number;
  readonly place: string;
  /** Its value as it was written. */
  readonly text: string;
  /** Under `@supports`, which is there to replace an earlier value. */
  readonly isEnhancement: boolean;
}

export interface Declarations {
  /** In the order of the source. */
  readonly declared: readonly Declared[];
  /** Each `color-scheme` that names one scheme. */
  readonly schemes: readonly { condition: Condition; scheme: Scheme }[];
}

/** Where in a sheet the reader is. */
interface Position {
  readonly file: string;
  readonly conditions: readonly Condition[];
  readonly depth: number;
  /** The rules round it, as they were written. */
  readonly rules: readonly string[];
}

/** Another notation of the same value, for a wide screen or an old browser. */
const ALTERNATIVE = /^@media.*\(\s*(color-gamut|dynamic-range)\b|^@supports\s+not\b/is;

/** Every custom property in the sheets, and in the sheets that they import by a relative path. */
export function readDeclarations(
  sheets: readonly Document[],
  { reader, report }: Context,
): Declarations {
  const declared: Declared[] = [];
  const schemes: Declarations['schemes'][number][] = [];
  const passedOver: { id: string; place: string; rules: Position['rules'] }[] = [];
  const packages = new Set<string>();
  const css = { isOpenEnded: false };
  const roots = new Map<Document, Root>();
  const rootOf = (sheet: Document) => obtain(roots, sheet, () => parseSheet(sheet));
  /** For each sheet, the conditions under which it has been read. */
  const visits = new Map<Document, Set<string>>();
  const open = new Set<Document>();

  function declare(id: string, node: Declaration, { file, conditions, rules }: Position) {
    // `--color-*: initial` clears Tailwind's own values.
    if (id.endsWith('*')) return;
    const place = placeOf(file, node);
    if (!conditions.length) return void passedOver.push({ id, place, rules });
    const isIn = (name: string) => rules.some((rule) => rule.startsWith(`@${name} `));
    const isInTheme = isIn('theme');
    const weight = (node.important ? 100 : 0) - (isIn('property') ? 2 : isInTheme ? 1 : 0);
    const isEnhancement = isIn('supports');
    const path = [id.slice(2)];
    const colorPath = ['colors', id.replace(/^--(colou?rs?-|md-sys-color-)?(?=.)/, '')];
    const add = (condition: Condition, text: string) => {
      const written = withVariables(text, place);
      // In @theme, `--x: var(--x)` only hands the page's own property to Tailwind.
      const isEcho = isInTheme && written instanceof Reference && written.name === id;
      const value = isEcho ? new Reference(`${id} outside @theme`) : written;
      const token = { id, path, colorPath, file, css, value };
      checkExpansion(declared.push({ token, condition, weight, place, text, isEnhancement }), file);
    };
    const text = textOf(node, file);
    for (const condition of conditions.map(withoutNegation)) {
      add(condition, pickScheme(text, condition.scheme ?? 'light'));
      if (!condition.scheme && /\blight-dark\(/i.test(text))
        add({ ...condition, scheme: 'dark' }, pickScheme(text, 'dark'));
    }
  }

  function readDeclaration(node: Declaration, at: Position) {
    const [, registered] = /^@property (--\S+)/.exec(at.rules.at(-1) ?? '') ?? [];
    const [, scheme] =
      /^(?:only )?(light|dark)(?: only)?$/.exec(node.value.replace(/["']/g, '')) ?? [];
    if (node.prop.startsWith('--')) declare(node.prop, node, at);
    else if (registered && node.prop === 'initial-value') declare(registered, node, at);
    else if (scheme && node.prop === 'color-scheme') {
      for (const condition of at.conditions.map(withoutNegation))
        schemes.push({ condition, scheme: scheme as Scheme });
    }
  }

  function readImport(node: AtRule, at: Position) {
    const { address, isLocal, media } = addressOf(node, at.file);
    if (!isLocal) {
      css.isOpenEnded = true;
      return void packages.add(address);
    }
    const query = { name: 'media', params: media } as unknown as Container;
    const conditions = media ? conditionsInside(query, at.conditions) : at.conditions;
    const rules = media ? [...at.rules, `@media ${media}`] : at.rules;
    readSheet(reader.follow(address, at.file), { conditions, rules, depth: at.depth + 1 });
  }

  function visit(parent: Container, at: Position) {
    checkDepth(at.depth, placeOf(at.file, parent));
    checkExpansion(at.conditions.length ** 2, placeOf(at.file, parent));
    for (const node of parent.nodes ?? []) {
      if (node.type === 'atrule') checkEnd(node, at.file);
      if (node.type === 'decl') readDeclaration(node, at);
      else if (node.type === 'atrule' && node.name === 'import') readImport(node, at);
      else if (node.type !== 'comment') {
        const isRule = node.type === 'rule';
        const conditions =
          (isRule ? undefined : conditionsOfPlugin(node)) ?? conditionsInside(node, at.conditions);
        const rule = isRule ? node.selector : `@${node.name} ${node.params}`;
        const before = declared.length;
        visit(node, { ...at, conditions, depth: at.depth + 1, rules: [...at.rules, rule] });
        for (const selector of isRule && declared.length > before ? strayIn(rule) : []) {
          report.warnings.add(
            selector,
            `at ${placeOf(at.file, node)} it names no theme; the other selectors of its rule are read`,
          );
        }
      }
    }
  }

  function readSheet(sheet: Document, at: Omit<Position, 'file'>) {
    const seen = obtain(visits, sheet, () => new Set());
    const key = JSON.stringify(at.conditions);
    if (open.has(sheet) || seen.has(key)) return;
    seen.add(key);
    open.add(sheet);
    visit(rootOf(sheet), { ...at, file: sheet.file });
    open.delete(sheet);
  }

  // A sheet that another imports applies where that one says, so it is not read by itself first.
  const imported = new Set<Document>();
  for (const sheet of sheets) {
    for (const node of rootOf(sheet).nodes) {
      const target =
        node.type === 'atrule' && node.name === 'import' && addressOf(node, sheet.file);
      if (target && target.isLocal) imported.add(reader.follow(target.address, sheet.file));
    }
  }
  for (const sheet of [...sheets].sort((a, b) => +imported.has(a) - +imported.has(b))) {
    if (!visits.has(sheet)) readSheet(sheet, { conditions: [{}], depth: 0, rules: [] });
  }

  const known = new Set(declared.map(({ token }) => token.id));
  let alternatives = 0;
  for (const { id, place, rules } of passedOver) {
    if (known.has(id) && rules.some((rule) => ALTERNATIVE.test(rule))) alternatives++;
    else {
      const where = excerpt(rules.join(' ').replace(/\s+/g, ' '));
      report.skipped.add(id, `its value at ${place} is not read: ${where} selects no theme`);
    }
  }
  if (alternatives) {
    report.decisions.push(
      `Kept the plain value in place of ${plural(alternatives, 'alternative')} for wide-gamut screens or old browsers.`,
    );
  }
  if (packages.size)
    report.decisions.push(`Did not follow the @import of ${[...packages].join(', ')}.`);
  return { declared, schemes };
}
