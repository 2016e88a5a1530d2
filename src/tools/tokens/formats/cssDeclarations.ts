import type { Container, CssSyntaxError, Declaration, Root } from 'postcss';
import parse from 'postcss/lib/parse';
import { fail } from '../../../core/base/errors';
import { checkDepth, checkExpansion } from '../limits';
import { Reference, type Token } from '../model';
import type { Document } from '../read/reader';
import { conditionsInside, type Condition } from './cssConditions';
import { pickScheme, withVariables } from './cssValues';
import type { Context } from './format';

export interface Declared {
  readonly token: Token;
  readonly condition: Condition;
  /** Its strength in the cascade. Among equals the later one wins. */
  readonly rank: number;
}

function parseSheet({ text, file }: Document): Root {
  try {
    // PostCSS counts lines by \n alone, and takes a pasted no-break space for part of a name.
    const plain = text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
    // It would also open any source map that the sheet names.
    return parse(plain, { map: false }) as Root;
  } catch (error) {
    const { line, column, reason } = error as CssSyntaxError;
    if (!reason) throw error;
    return fail(`${file}:${line}:${column}: not valid CSS: ${reason.slice(0, 100)}.`);
  }
}

const placeOf = (file: string, { source }: Container | Declaration) =>
  `${file}:${source?.start?.line}:${source?.start?.column}`;

const specificity = ({ scheme, contrast, palette, attributes = {} }: Condition) =>
  [scheme, contrast, palette, ...Object.values(attributes)].filter(Boolean).length;

/** Every custom property in the sheets, and in the sheets that they import by a relative path. */
export function readDeclarations(
  sheets: readonly Document[],
  { reader, report }: Context,
): Declared[] {
  const declared: Declared[] = [];
  const visited = new Set<Document>();
  const css = { isOpenEnded: false };

  function declare(node: Declaration, file: string, conditions: Condition[], isInTheme: boolean) {
    const { prop: id, important } = node;
    const text = node.value
      .replace(/\/\*[^]*?\*\//g, ' ')
      .replace(/\s+/g, ' ')
      .trim();
    // `--color-*: initial` clears Tailwind's own values.
    if (id.endsWith('*')) return;
    if (/;|\s--[\w-]+ ?:/.test(text.replace(/"[^"]*"|'[^']*'|url\([^)]*\)/g, ''))) {
      fail(`${placeOf(file, node)}: not valid CSS: a semicolon is missing after ${id}.`);
    }
    const path = [id.slice(2)];
    const colorPath = ['colors', id.replace(/^--(colou?rs?-|md-sys-color-)?(?=.)/, '')];
    const add = (condition: Condition, written: string) => {
      const value = withVariables(written, placeOf(file, node));
      // In @theme, `--x: var(--x)` only hands the page's own property to Tailwind.
      const isEcho = isInTheme && value instanceof Reference && value.name === id;
      const token = {
        id,
        path,
        colorPath,
        file,
        css,
        value: isEcho ? new Reference(`${id} outside @theme`) : value,
      };
      const rank = (important ? 100 : 0) + (isInTheme ? -1 : 0) + specificity(condition);
      checkExpansion(declared.push({ token, condition, rank }), file);
    };
    for (const condition of conditions) {
      const isDark = condition.scheme === 'dark';
      add(condition, pickScheme(text, isDark ? 'dark' : 'light'));
      if (!condition.scheme && /\blight-dark\(/i.test(text))
        add({ ...condition, scheme: 'dark' }, pickScheme(text, 'dark'));
    }
  }

  function readImport(params: string, file: string, conditions: Condition[], depth: number) {
    const [, address = '', rest = ''] =
      /^(?:url\(\s*)?["']?([^"')]+)["']?\s*\)?(.*)/s.exec(params) ?? [];
    if (!/^\.\.?\/|^[\w-]+\.css$/.test(address)) {
      css.isOpenEnded = true;
      return;
    }
    const media = rest.replace(/\b(layer|source|theme)(\([^)]*\))?/g, '').trim();
    const query = { name: 'media', params: media } as unknown as Container;
    readSheet(
      reader.follow(address, file),
      media ? conditionsInside(query, conditions) : conditions,
      depth + 1,
    );
  }

  function visit(
    parent: Container,
    file: string,
    conditions: Condition[],
    depth: number,
    isInTheme: boolean,
  ) {
    checkDepth(depth, placeOf(file, parent));
    checkExpansion(conditions.length ** 2, placeOf(file, parent));
    for (const node of parent.nodes ?? []) {
      if (node.type === 'decl' && node.prop.startsWith('--')) {
        if (conditions.length) declare(node, file, conditions, isInTheme);
        else
          report.skipped.add(
            node.prop,
            `at ${placeOf(file, node)} it applies to one component or screen size, not to a theme`,
          );
      } else if (node.type === 'atrule' && node.name === 'import') {
        readImport(node.params, file, conditions, depth);
      } else if (node.type === 'atrule' || node.type === 'rule') {
        const isTheme = node.type === 'atrule' && node.name === 'theme';
        visit(node, file, conditionsInside(node, conditions), depth + 1, isInTheme || isTheme);
      }
    }
  }

  function readSheet(sheet: Document, conditions: Condition[], depth: number) {
    if (visited.has(sheet)) return;
    visited.add(sheet);
    visit(parseSheet(sheet), sheet.file, conditions, depth, false);
  }

  for (const sheet of sheets) readSheet(sheet, [{}], 0);
  return declared.sort((a, b) => a.rank - b.rank);
}
