import { isObject, toArray } from '../../collections';
import { Reference, type Token } from '../model';
import type { Document } from '../read/reader';
import { valueAt } from './pointers';

type Extensions = Record<string, unknown>;

/** Figma has only numbers and strings. Where a variable may be used tells what it is. */
const TYPE_OF_SCOPE = new Map([
  ['OPACITY', 'percentage'],
  ['FONT_WEIGHT', 'fontWeight'],
  ['FONT_STYLE', 'fontWeight'],
  ['FONT_FAMILY', 'fontFamily'],
]);

export function figmaModeName({ json }: Document): string | undefined {
  const name = valueAt(json, ['$extensions', 'com.figma.modeName']);
  return typeof name === 'string' ? name : undefined;
}

export function typeOfScopes(given: unknown): string | undefined {
  const scopes = toArray(given);
  return scopes.length === 1 ? TYPE_OF_SCOPE.get(scopes[0] as string) : undefined;
}

export function figmaType(extensions: Extensions): string | undefined {
  if (extensions['com.figma.type'] === 'boolean') return 'boolean';
  return typeOfScopes(extensions['com.figma.scopes']);
}

/** Restores aliases between collections, which Figma exports with one mode's value baked in. */
export class FigmaLinks {
  private readonly variables = new Set<string>();
  private readonly links: { tokens: Token[]; index: number; id: unknown; name: string }[] = [];

  /** Notes the token that was just added to `tokens`. */
  note(tokens: Token[], extensions: Extensions): void {
    const index = tokens.length - 1;
    const { 'com.figma.variableId': id, 'com.figma.aliasData': alias } = extensions;
    if (id) this.variables.add(`${id} ${tokens[index]!.id}`);
    if (!isObject(alias) || typeof alias.targetVariableName !== 'string') return;
    const name = alias.targetVariableName.replaceAll('/', '.');
    this.links.push({ tokens, index, id: alias.targetVariableId, name });
  }

  /** Call once every file has been read. An alias into a file that is absent keeps its value. */
  connect(): void {
    for (const { tokens, index, id, name } of this.links) {
      const token = tokens[index]!;
      if (name === token.id || !this.variables.has(`${id} ${name}`)) continue;
      tokens[index] = { ...token, value: new Reference(name, [], token.value) };
    }
  }
}
