import { isObject } from '../../collections';
import { isInert } from '../inert';
import { excerpt, type Notes } from '../report';

type Node = Record<string, unknown>;

const OTHER_MODES = /\b(mode|theme|override)s?\b|\b(dark|light)|contrast/i;
/** What `figma.ts` reads, and Figma's own bookkeeping. */
const FIGMA_EXTENSION = /^com\.figma\.(type|scopes|aliasData|modeName|isOverride|codeSyntax)$/;

const namesModes = (field: string, value: unknown) =>
  OTHER_MODES.test(field) ||
  (isObject(value) && Object.keys(value).some((key) => OTHER_MODES.test(key)));

/** Reports a field that no reader took, unless it carries no value. */
export function noteUnread(owner: string, field: string, value: unknown, skipped: Notes): void {
  if (isInert(field.slice(field.lastIndexOf('.') + 1), value)) return;
  skipped.add(
    owner,
    namesModes(field, value)
      ? `its values for other modes, under ${field}, are not read; give each mode a file`
      : `its field ${field} is not read: ${excerpt(value)}`,
  );
}

/** Reports each field of `node` other than those in `read`. */
export function noteOtherFields(
  owner: string,
  node: Node,
  read: readonly string[],
  skipped: Notes,
): void {
  for (const [field, value] of Object.entries(node)) {
    if (!read.includes(field)) noteUnread(owner, field, value, skipped);
  }
}

/** Without what is read elsewhere, and without the names of a token's mode and of its alias. */
function unreadPart(name: string, extension: unknown, isOnToken: boolean): unknown {
  if (!isObject(extension)) return extension;
  const isKnown = ([field, value]: [string, unknown]) =>
    (isOnToken && name === 'studio.tokens' && field === 'modify') ||
    (/^(mode|alias)$/.test(field) && typeof value === 'string' && name.includes('figma'));
  return Object.fromEntries(Object.entries(extension).filter((entry) => !isKnown(entry)));
}

/** Reports each entry of a token's or a group's `$extensions` that may hold a value. */
export function noteExtensions(
  owner: string,
  extensions: Node,
  isOnToken: boolean,
  skipped: Notes,
): void {
  for (const [name, extension] of Object.entries(extensions)) {
    if (FIGMA_EXTENSION.test(name)) continue;
    noteUnread(owner, `$extensions.${name}`, unreadPart(name, extension, isOnToken), skipped);
  }
}
