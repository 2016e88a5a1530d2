import { isObject, toArray } from '../../collections';
import type { Axis, Token, TokenSet } from '../model';
import type { Document } from '../read/reader';
import type { Format } from './format';
import { valueAt } from './pointers';
import { noteOtherFields } from './unreadFields';

const isExport = ({ json }: Document) =>
  ['light', 'dark'].some((name) => typeof valueAt(json, ['schemes', name, 'primary']) === 'string');

const entriesOf = (value: unknown) => Object.entries(isObject(value) ? value : {});

/** Material Theme Builder's JSON export. Each scheme is a mode. */
export const readMaterialBuilder: Format = (documents, { report }) => {
  const [document, ...others] = documents.filter(isExport);
  if (!document) return undefined;
  const { file, json = {} } = document;
  const color = (value: unknown, ...path: string[]): Token => ({
    id: path.join('.'),
    path,
    value,
    file,
    type: 'color',
  });

  const tones = entriesOf(json.palettes).flatMap(([palette, shades]) =>
    entriesOf(shades).map(([tone, value]) => color(value, 'palettes', palette, tone)),
  );
  const extended = toArray(json.extendedColors)
    .filter(isObject)
    .map((custom) => color(custom.color, 'colors', String(custom.name)));
  const schemes = new Map(
    entriesOf(json.schemes).map(([name, roles]): [string, TokenSet] => [
      name,
      { tokens: entriesOf(roles).map(([role, value]) => color(value, 'colors', role)) },
    ]),
  );

  for (const key of ['seed', 'coreColors'].filter((name) => name in json)) {
    report.skipped.add(key, 'is what the builder was given, not a colour of the theme');
  }
  const read = ['seed', 'coreColors', 'extendedColors', 'schemes', 'palettes'];
  noteOtherFields(file, json, read, report.skipped);
  for (const { id } of extended) {
    report.warnings.add(id, 'is the same in every look: the export has no roles for it');
  }
  for (const other of others) {
    report.skipped.add(other.file, `is a second Material theme beside ${file}; import it alone`);
  }
  const axis: Axis = { name: 'scheme', modes: [...schemes.keys()] };
  const shared = { tokens: [...extended, ...tones] };
  return {
    source: {
      format: 'Material Theme Builder',
      axes: [axis],
      sets: (choice) => [schemes.get(choice.get(axis)!)!, shared],
    },
    used: [document, ...others],
  };
};
