// Writes the public API of the built package to api/. With --check, fails if it differs instead.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { entryPoints, manifest, root, sourceOf, writeTree } from './lib/project.mjs';

const types = path.join(root, 'dist/types');
const fileOf = (entry) => path.join(types, entry === 'index' ? '' : sourceOf(entry), 'index.d.ts');
const program = ts.createProgram(entryPoints.map(fileOf), {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.ESNext,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const target = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** The top-level statements of this package that declare a symbol. */
const statementsOf = (symbol) =>
  (target(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent))
    .filter((node) => path.resolve(node.parent.fileName).startsWith(types));

const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.parent)
    .replace(/^(export )?(declare )?/, '');

/** The exports, and every type that they lead to: a change to any of them can break an app. */
function reportOn(entry) {
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))),
  );
  const own = new Set(exported.flatMap(statementsOf));
  const reached = new Set(own);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const statement of statementsOf(symbol)) reached.add(statement);
    ts.forEachChild(node, visit);
  };
  for (const statement of reached) visit(statement);
  const section = (title, nodes) => [`// ${title}`, ...nodes.map(print).sort()].join('\n\n');
  return `${[
    `// ${exported
      .map(({ name }) => name)
      .sort()
      .join(', ')}`,
    section('Exported', [...own]),
    section(
      'Reached through the exports',
      [...reached].filter((node) => !own.has(node)),
    ),
  ].join('\n\n')}\n`;
}

function reportOnCommand() {
  const command = path.join(root, Object.values(manifest.bin)[0]);
  const lines = ['import', 'material', 'audit'].map((name) => {
    const help = execFileSync(process.execPath, [command, name, '--help'], { encoding: 'utf8' });
    return `${name}: ${[...new Set(help.match(/--[a-z][\w-]+/g))].sort().join(' ')}\n`;
  });
  return lines.join('');
}

const reports = new Map(entryPoints.map((entry) => [`${entry}.txt`, reportOn(entry)]));
reports.set('command.txt', reportOnCommand());

const folder = path.join(root, 'api');
if (process.argv.includes('--check')) {
  const committed = (name) =>
    fs.existsSync(path.join(folder, name)) && fs.readFileSync(path.join(folder, name), 'utf8');
  const names = new Set([...reports.keys(), ...fs.readdirSync(folder)]);
  const changed = [...names].filter((name) => committed(name) !== reports.get(name));
  if (changed.length) {
    console.error(
      `The public API differs from api/: ${changed.join(', ')}.\n` +
        'Run `npm run api`, and commit the result if it breaks no existing program.',
    );
    process.exit(1);
  }
  console.log('The public API matches api/.');
} else {
  writeTree(folder, reports);
}
