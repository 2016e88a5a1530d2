import path from 'node:path';
import { fail, quote } from '../../../core/base/errors';
import { isObject, obtain, toArray } from '../../collections';
import type { Axis, Choice, Source, TokenSet } from '../model';
import { SKIP_BROKEN_HINT } from '../options';
import type { Document } from '../read/reader';
import { aliasesIn } from './aliases';
import type { Context, Format } from './format';
import { inferAxes } from './inferAxes';
import { valueAt } from './pointers';
import { isToken, readTokenTree } from './tokenTree';
import { noteOtherFields } from './unreadFields';

const FORMAT = 'Tokens Studio';

type Sets = Map<string, TokenSet>;
type Selection = Record<string, unknown>;

const orderIn = (json: unknown) =>
  valueAt(json, ['$metadata', 'tokenSetOrder']) ?? valueAt(json, ['tokenSetOrder']);

const isManifest = ({ json }: Document) => Array.isArray(json?.$themes ?? orderIn(json));

const setsInside = ({ json = {} }: Document) =>
  Object.entries(json).filter(
    (entry): entry is [string, Selection] => entry[0][0] !== '$' && isObject(entry[1]),
  );

/** With no manifest, sets show in that aliases leave out the top-level name. */
function hasBareSets(document: Document): boolean {
  const sets = setsInside(document);
  if (sets.some(([, set]) => isToken(set))) return false;
  for (const name of aliasesIn(document.json)) {
    const [first = ''] = name.split('.');
    if (Object.hasOwn(document.json!, first)) return false;
    if (sets.some(([, set]) => Object.hasOwn(set, first))) return true;
  }
  return false;
}

function readSets(manifests: Document[], files: Document[], context: Context): Sets {
  const sets: Sets = new Map();
  for (const document of manifests) {
    const inside = setsInside(document);
    const read = ['$themes', '$metadata', 'tokenSetOrder', ...inside.map(([name]) => name)];
    noteOtherFields(document.file, document.json!, read, context.report.skipped);
    for (const [name, tree] of inside) {
      if (sets.has(name.normalize())) {
        context.report.warnings.add(
          name,
          `is a set in two files; the one in ${document.file} wins`,
        );
      }
      sets.set(name.normalize(), readTokenTree(tree, document, context));
    }
  }
  for (const document of files) {
    const relative = path.relative(path.dirname(manifests[0]!.file), document.file);
    const name = relative.replaceAll(path.sep, '/').replace(/\.json[c5]?$/i, '');
    sets.set(name.normalize(), readTokenTree(document.json!, document, context));
  }
  return sets;
}

/** Each group of themes is an axis. `sets` is in the order of `$metadata`. */
function fromThemes(
  themes: Selection[],
  sets: Sets,
  file: string,
  { report, options }: Context,
): Source {
  const groups = new Map<string, Map<string, Selection>>();
  const unused = new Set(sets.keys());
  for (const { name, group, selectedTokenSets } of themes) {
    const entries = Object.entries(isObject(selectedTokenSets) ? selectedTokenSets : {})
      .filter(([, status]) => status !== 'disabled')
      .map(([set, status]) => [set.normalize(), status] as const);
    for (const [set] of entries) {
      unused.delete(set);
      if (sets.has(set)) continue;
      if (!options.skipBroken) {
        fail(
          `${file}: the theme ${quote(name)} uses the set ${quote(set)}, which is not in the input. ` +
            `Pass the whole folder. ${SKIP_BROKEN_HINT}`,
        );
      }
      report.skipped.add(set, `the theme ${quote(name)} uses this set, which is not in the input`);
    }
    const modes = obtain(groups, String(group || 'theme'), () => new Map());
    if (modes.has(String(name))) report.skipped.add(String(name), 'an earlier theme has this name');
    else modes.set(String(name), Object.fromEntries(entries));
  }
  for (const name of unused) report.skipped.add(name, 'no theme uses this set');

  const axes = [...groups].map(([name, modes]): Axis => ({ name, modes: [...modes.keys()] }));
  function setsFor(choice: Choice) {
    const selections = axes.map((axis) => groups.get(axis.name)!.get(choice.get(axis)!)!);
    const having = (status: string) =>
      [...sets].flatMap(([name, set]) => (selections.some((of) => of[name] === status) ? set : []));
    return [...having('source'), ...having('enabled')];
  }
  return { format: FORMAT, axes, sets: setsFor };
}

/** Tokens Studio's export: one file with its sets at the top, or a folder with a file for each. */
export const readTokensStudio: Format = (documents, context) => {
  const manifests = documents.filter(isManifest);
  if (!manifests.length && documents.length === 1 && hasBareSets(documents[0]!)) {
    manifests.push(documents[0]!);
  }
  if (!manifests.length) return undefined;

  const files = documents.filter((document) => !manifests.includes(document));
  const found = readSets(manifests, files, context);
  const order = manifests.flatMap(({ json }) => toArray(orderIn(json) ?? []));
  const names = [...order.map((name) => String(name).normalize()), ...found.keys()];
  const sets: Sets = new Map(
    names.flatMap((name) => (found.has(name) ? [[name, found.get(name)!]] : [])),
  );
  const withThemes = manifests.find(({ json }) => toArray(json!.$themes).some(isObject));
  if (withThemes) {
    const themes = toArray(withThemes.json!.$themes).filter(isObject);
    for (const { file, json } of manifests) {
      if (file === withThemes.file || !toArray(json!.$themes).some(isObject)) continue;
      context.report.skipped.add(file, `its $themes are not read; those in ${withThemes.file} are`);
    }
    return { source: fromThemes(themes, sets, withThemes.file, context), used: documents };
  }
  const named = [...sets].map(([name, set]) => ({ path: name.split('/'), set }));
  return { source: { format: FORMAT, ...inferAxes(named, context.report) }, used: documents };
};
