// Follows imports and exports, so that a declaration knows of each of its uses in the app.
import type * as t from '@babel/types';
import { memoByObject } from '../../../core/base/memo';
import type { Binding, Module } from './model';
import { namesIn } from './scopes';
import {
  bindingOf,
  isInType,
  isMember,
  keyOf,
  memberFrom,
  moduleOf,
  nameOf,
  parentOf,
  takerOf,
  unwrap,
} from './syntax';

/** What a name stands for: a declaration, or after `import *` a whole module. */
export type Origin = Binding | Module;

export const isModule = (value: object | undefined): value is Module =>
  !!value && 'program' in value;

/** The binding of `export default { … }`, which has no name of its own. */
const unnamedDefault = /* @__PURE__ */ memoByObject(
  (declaration: t.ExportDefaultDeclaration): Binding => {
    const module = moduleOf(declaration);
    return {
      name: 'default',
      module,
      kind: 'variable',
      declaration,
      isTopLevel: true,
      references: [],
      uses: [],
      links: [],
    };
  },
);

/** For each exported name, the identifier, specifier or `export default` that exports it. */
const exportsOf = /* @__PURE__ */ memoByObject(({ program }: Module) => {
  const table = new Map<string, t.Node>();
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') table.set('default', statement);
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const { declaration, specifiers } = statement;
    for (const specifier of specifiers) table.set(nameOf(specifier.exported)!, specifier);
    const patterns =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations.map(({ id }) => id)
        : [declaration && 'id' in declaration ? declaration.id : undefined];
    for (const id of patterns.flatMap(namesIn)) if (bindingOf(id)) table.set(id.name, id);
  }
  return table;
});

export const exportedNames = (module: Module): string[] => [...exportsOf(module).keys()];

export function exportOf(module: Module, name: string, visited: object[] = []): Origin | undefined {
  const exporter = exportsOf(module).get(name);
  if (exporter) return follow(exporter, visited);
  if (name === 'default' || visited.includes(module)) return undefined;
  for (const statement of module.program.body) {
    const from =
      statement.type === 'ExportAllDeclaration' && module.imported.get(statement.source.value);
    const origin = from && exportOf(from, name, [...visited, module]);
    if (origin) return origin;
  }
}

/** The name that a specifier takes from the other module: `*` for all of it. */
export function importedName(specifier: t.Node): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)!;
  if (specifier.type === 'ExportSpecifier') return specifier.local.name;
  return specifier.type.includes('Namespace') ? '*' : 'default';
}

/** The origin of an identifier, a specifier or `export default`. */
function follow(node: t.Node, visited: object[]): Origin | undefined {
  if (visited.includes(node)) return undefined;
  const way = [...visited, node];
  if (node.type === 'ExportDefaultDeclaration') {
    const value = unwrap(node.declaration);
    const named = value.type.endsWith('Declaration') && 'id' in value ? value.id : value;
    return named?.type === 'Identifier' ? follow(named, way) : unnamedDefault(node);
  }
  if (!node.type.endsWith('Specifier')) {
    const binding = bindingOf(node);
    return binding?.kind === 'import' ? follow(binding.declaration, way) : binding;
  }
  const { source } = parentOf(node) as t.ExportNamedDeclaration;
  if (!source) return follow((node as t.ExportSpecifier).local, way);
  const from = moduleOf(node).imported.get(source.value);
  const name = importedName(node);
  return from && (name === '*' ? from : exportOf(from, name, way));
}

/** The origin of `name`, or of `Namespace.name`. */
export function originOf(node: t.Node): Origin | undefined {
  if (!isMember(node)) return follow(node, []);
  const owner = originOf(unwrap(node.object));
  return isModule(owner) ? exportOf(owner, keyOf(node) ?? '') : undefined;
}

/** The binding that holds a function or a value: its name, or `export default`. */
export function bindingFor(value: t.Node): Binding | undefined {
  if (value.type.endsWith('Declaration') && 'id' in value && value.id) return bindingOf(value.id);
  let holder = parentOf(value);
  while (unwrap(holder) === value) holder = parentOf(holder);
  if (holder.type === 'ExportDefaultDeclaration') return unnamedDefault(holder);
  return holder.type === 'VariableDeclarator' ? bindingOf(holder.id) : undefined;
}

export const isExported = (binding: Binding): boolean =>
  exportedNames(binding.module).some((name) => exportOf(binding.module, name) === binding);

function noteUse(node: t.Node, origin: Origin | undefined) {
  if (!isModule(origin)) return void origin?.uses.push(node);
  const member = memberFrom(node);
  const key = member && keyOf(member);
  if (key) noteUse(member, exportOf(origin, key));
  else if (!isInType(node) || !parentOf(node).type.includes('Qualified')) origin.isUsedWhole = true;
  else
    noteUse(
      parentOf(node),
      exportOf(origin, nameOf((parentOf(node) as t.TSQualifiedName).right) ?? ''),
    );
}

/** Fills in `uses` and `links` for what this module refers to. */
export function link(module: Module): void {
  for (const statement of module.program.body) {
    for (const specifier of 'specifiers' in statement ? (statement.specifiers ?? []) : []) {
      const origin = follow(specifier, []);
      if (!isModule(origin)) origin?.links.push(specifier);
    }
  }
  for (const binding of module.bindings) {
    const origin = binding.kind === 'import' ? follow(binding.declaration, []) : binding;
    for (const node of binding.references) {
      const { type } = takerOf(node);
      if (type === 'ExportDefaultDeclaration') {
        if (!isModule(origin)) origin?.links.push(takerOf(node));
      } else if (type !== 'ExportSpecifier') noteUse(node, origin);
    }
  }
}
