import { isObject, obtain } from '../../collections';
import { Reference, type Axis, type Choice, type Token, type TokenSet } from '../model';
import type { Document } from '../read/reader';
import type { Notes } from '../report';
import { typeOfScopes } from './figma';
import type { Format } from './format';
import { noteOtherFields } from './unreadFields';

type Node = Record<string, unknown>;

interface Variable {
  readonly node: Node;
  readonly file: string;
  readonly path: readonly string[];
}

const TYPES = new Map([
  ['COLOR', 'color'],
  ['FLOAT', 'number'],
  ['STRING', 'string'],
  ['BOOLEAN', 'boolean'],
]);
const VARIABLE_FIELDS = ['resolvedType', 'valuesByMode', 'remote', 'deletedButReferenced'];
const COLLECTION_FIELDS = ['modes', 'remote', 'isExtension'];

const metaOf = ({ json = {} }: Document) => (isObject(json.meta) ? json.meta : json);

/** The members of a list, or of a map from id to member, by id. */
const byId = (members: unknown): [string, Node][] =>
  Object.entries(Object(members) as Node).flatMap(([key, member]) =>
    isObject(member) ? [[String(member.id ?? key), member]] : [],
  );

const isAnswer = (document: Document) =>
  byId(metaOf(document).variables).some(([, node]) => 'variableCollectionId' in node);

/** Two collections may use one name. The later variable then goes under its collection's name. */
function readVariables(answers: readonly Document[], collections: ReadonlyMap<string, Node>) {
  const variables = new Map<string, Variable>();
  const taken = new Set<string>();
  for (const answer of answers) {
    for (const [id, node] of byId(metaOf(answer).variables)) {
      if (variables.has(id)) continue;
      let path = String(node.name).split('/');
      const collection = String(collections.get(String(node.variableCollectionId))?.name);
      if (taken.has(path.join('.'))) path = [collection, ...path];
      if (taken.has(path.join('.'))) path = [id, ...path];
      taken.add(path.join('.'));
      variables.set(id, { node, path, file: answer.file });
    }
  }
  return variables;
}

/** The tokens of each mode, by the ids of its collection and of itself. */
function readModes(
  variables: ReadonlyMap<string, Variable>,
  modeKeys: ReadonlySet<string>,
  skipped: Notes,
): Map<string, Token[]> {
  const modes = new Map<string, Token[]>();
  const aliasOf = (id: string) => new Reference(variables.get(id)?.path.join('.') ?? id);
  for (const { node, path, file } of variables.values()) {
    const id = path.join('.');
    const values = Object.entries(isObject(node.valuesByMode) ? node.valuesByMode : {});
    if (!values.length) skipped.add(id, 'has no valuesByMode; ask Figma for variables/local');
    noteOtherFields(id, node, VARIABLE_FIELDS, skipped);
    for (const [mode, value] of values) {
      const key = `${node.variableCollectionId} ${mode}`;
      if (!modeKeys.has(key)) skipped.add(id, `has a value for ${mode}, which is no known mode`);
      obtain(modes, key, () => []).push({
        id,
        file,
        path: node.deletedButReferenced ? [] : path,
        type: typeOfScopes(node.scopes) ?? TYPES.get(String(node.resolvedType)),
        value:
          isObject(value) && value.type === 'VARIABLE_ALIAS' ? aliasOf(String(value.id)) : value,
      });
    }
  }
  return modes;
}

/** The answer of Figma's REST API to `variables/local`. Each collection is an axis. */
export const readFigmaRest: Format = (documents, { report: { skipped } }) => {
  const answers = documents.filter(isAnswer);
  if (!answers.length) return undefined;
  for (const answer of answers) {
    const read = ['status', 'error', 'meta', 'variables', 'variableCollections'];
    noteOtherFields(answer.file, { ...answer.json, ...metaOf(answer) }, read, skipped);
  }
  const collections = new Map(answers.flatMap((one) => byId(metaOf(one).variableCollections)));

  const keysOfModes = new Map<Axis, Map<string, string>>();
  for (const [id, collection] of collections) {
    const name = String(collection.name);
    noteOtherFields(name, collection, COLLECTION_FIELDS, skipped);
    const keys = new Map<string, string>();
    let defaultMode: string | undefined;
    for (const [, { name: given, modeId }] of byId(collection.modes)) {
      const mode = keys.has(String(given)) ? `${given} ${modeId}` : String(given);
      keys.set(mode, `${id} ${modeId}`);
      if (modeId === collection.defaultModeId) defaultMode = mode;
    }
    if (keys.size) keysOfModes.set({ name, modes: [...keys.keys()], defaultMode }, keys);
  }

  const known = new Set([...keysOfModes.values()].flatMap((keys) => [...keys.values()]));
  const modes = readModes(readVariables(answers, collections), known, skipped);
  const sets = (choice: Choice): TokenSet[] =>
    [...keysOfModes].map(([axis, keys]) => ({
      tokens: modes.get(keys.get(choice.get(axis)!)!) ?? [],
    }));
  return {
    source: { format: 'Figma variables', axes: [...keysOfModes.keys()], sets },
    used: answers,
  };
};
