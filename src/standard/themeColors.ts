import { isColor, tokensOf, type Token } from '../color/names/tokens';
import { memoByObject } from '../core/base/memo';
import { isGroup, isNativeColor, MAX_DEPTH, type Tokens } from '../core/base/values';
import { isCssColor } from './isCssColor';

/** The colours in the groups that the standard theme reads for other things are no part of its palette. */
const OTHER_GROUPS = /^(components|elevation|fontFiles)$/;

/** Every colour of a theme. */
export const colorsOf = (theme: Tokens): Token[] =>
  tokensOf(theme).filter((token) => isColor(token) && !OTHER_GROUPS.test(token.path[0]!));

const mayBePainted = (value: unknown) =>
  isNativeColor(value) ||
  (typeof value === 'string' && (isCssColor(value) || isColor({ path: [], value })));

let count = 0;
const idOf = /* @__PURE__ */ memoByObject(() => ({ id: `@${count++}` }));
const keysOfGroups = /* @__PURE__ */ new WeakMap<object, string>();

function keyOfMembers(group: Tokens, depth: number): string {
  let key = '';
  for (const [name, value] of Object.entries(group)) {
    let own: string | false;
    if (!isGroup(value)) own = mayBePainted(value) && JSON.stringify(value);
    // Even what is no colour matters under `colors`, where it gets a warning.
    else if (!depth && /^colou?rs?$/.test(name)) own = idOf(value).id;
    else own = (depth > 0 || !OTHER_GROUPS.test(name)) && keyOfGroup(value, depth + 1);
    if (own) key += `${JSON.stringify(name)}(${own})`;
  }
  return key;
}

function keyOfGroup(group: Tokens, depth: number): string {
  let key = keysOfGroups.get(group);
  if (key === undefined) {
    // Set first, so that a group which holds itself ends the walk.
    keysOfGroups.set(group, '');
    if (Object.values(group).some(mayBePainted)) key = idOf(group).id;
    else key = depth < MAX_DEPTH ? keyOfMembers(group, depth) : '';
    keysOfGroups.set(group, key);
  }
  return key;
}

/**
 * Text that is equal for themes whose colours are the same objects, whatever else differs. Each
 * group is looked into once, since the web compiler asks about hundreds of themes that share most.
 */
export const keyOfColors = (theme: Tokens): string => keyOfMembers(theme, 0);
