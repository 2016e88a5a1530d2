// Goes through style sheets and those that they import, and tells where each declaration stands.
import type { AtRule, Container, Declaration, Root } from 'postcss';
import { obtain, unique } from '../../collections';
import { checkDepth, checkExpansion } from '../limits';
import { packageNameOf } from '../read/packages';
import type { Document } from '../read/reader';
import { conditionsInside, strayIn, type Condition } from './cssConditions';
import { readImportRule, whyUnread } from './cssImports';
import { createLayers, type Layer } from './cssLayers';
import { conditionsOfPlugin } from './cssPlugin';
import { checkEnd, parseSheet, placeOf } from './cssSyntax';
import type { Context } from './format';

export interface Position {
  readonly file: string;
  /** None inside a rule that is no part of a theme. */
  readonly conditions: readonly Condition[];
  /** The rules round it, as they were written. */
  readonly rules: readonly string[];
  readonly layer: Layer;
  readonly packageName?: string;
  /** The files that import it, and then its own. */
  readonly chain: readonly string[];
}

export interface Walked {
  /** Whether anything is imported from a package or a URL. */
  readonly importsFromOutside: boolean;
  readonly isTailwind3: boolean;
}

/** `read` returns whether the declaration gave a token. */
export function walkSheets(
  sheets: readonly Document[],
  { reader, report }: Context,
  read: (node: Declaration, at: Position) => boolean,
): Walked {
  const walked = { importsFromOutside: false, isTailwind3: false };
  const roots = new Map<Document, Root>();
  const rootOf = (sheet: Document) => obtain(roots, sheet, () => parseSheet(sheet));
  /** For each sheet, the conditions and layers under which it has been read. */
  const visits = new Map<Document, Set<string>>();
  const layerIn = createLayers();
  const packages: string[] = [];
  let tokenCount = 0;

  function readImport(node: AtRule, at: Position) {
    const rule = readImportRule(node, at.file);
    const { address, isLocal, file, media } = rule;
    walked.importsFromOutside ||= !isLocal;
    if (!file) return report.skipped.add(`@import "${address}"`, whyUnread(rule));
    const sheet = reader.follow(file, at.file);
    if (at.chain.includes(sheet.file)) {
      const circle = [...at.chain.slice(at.chain.indexOf(sheet.file)), sheet.file].join(' → ');
      return report.skipped.add(
        `@import "${address}"`,
        `is refused, as it makes a circle: ${circle}`,
      );
    }
    if (!isLocal) packages.push(address);
    const query = { name: 'media', params: media } as unknown as Container;
    readSheet(sheet, {
      ...at,
      conditions: media ? conditionsInside(query, at.conditions) : at.conditions,
      rules: media ? [...at.rules, `@media ${media}`] : at.rules,
      layer: rule.layer === undefined ? at.layer : layerIn(at.layer, rule.layer),
      packageName: isLocal ? at.packageName : packageNameOf(address),
    });
  }

  function visit(parent: Container, at: Position) {
    checkDepth(at.rules.length + at.chain.length - 1, placeOf(at.file, parent));
    checkExpansion(at.conditions.length ** 2, placeOf(at.file, parent));
    for (const node of parent.nodes ?? []) {
      if (node.type === 'atrule') checkEnd(node, at.file);
      if (node.type === 'decl') tokenCount += +read(node, at);
      else if (node.type === 'atrule' && node.name === 'import') readImport(node, at);
      else if (node.type !== 'comment') {
        const isRule = node.type === 'rule';
        const rule = isRule ? node.selector : `@${node.name} ${node.params}`;
        walked.isTailwind3 ||= rule === '@tailwind base';
        const conditions =
          (isRule ? undefined : conditionsOfPlugin(node)) ?? conditionsInside(node, at.conditions);
        // `@layer a, b;` has nothing inside, and only fixes their order.
        const layers =
          !isRule && node.name === 'layer'
            ? node.params.split(',').map((name) => layerIn(at.layer, name))
            : [];
        const before = tokenCount;
        visit(node, {
          ...at,
          conditions,
          layer: layers[0] ?? at.layer,
          rules: [...at.rules, rule],
        });
        for (const selector of isRule && tokenCount > before && !at.packageName
          ? strayIn(rule)
          : []) {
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
    const key = JSON.stringify([at.conditions, at.layer]);
    if (seen.has(key)) return;
    seen.add(key);
    checkExpansion(seen.size ** 2, sheet.file);
    visit(rootOf(sheet), { ...at, file: sheet.file, chain: [...at.chain, sheet.file] });
  }

  // A sheet that another imports applies where that one says, so it is not read by itself first.
  const imported = new Set<Document>();
  for (const sheet of sheets) {
    for (const node of rootOf(sheet).nodes) {
      const file =
        node.type === 'atrule' && node.name === 'import' && readImportRule(node, sheet.file).file;
      if (file) imported.add(reader.follow(file, sheet.file));
    }
  }
  for (const sheet of [...sheets].sort((a, b) => +imported.has(a) - +imported.has(b))) {
    if (!visits.has(sheet)) readSheet(sheet, { conditions: [{}], rules: [], layer: [], chain: [] });
  }
  if (packages.length) {
    report.decisions.push(
      `Followed the @import of ${unique(packages).join(', ')}. Tailwind's defaults, and a package with no colours, only answer var().`,
    );
  }
  return walked;
}
