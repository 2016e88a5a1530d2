// Builds dist/. Each folder named on the command line also gets the built package in its
// node_modules: a copy rather than a link, so that it resolves that folder's own React.
import fs from 'node:fs';
import path from 'node:path';
import { buildBundles } from './lib/bundles.mjs';
import { buildDeclarations } from './lib/declarations.mjs';
import { entryPoints, manifest, root, sourceOf, writeTree } from './lib/project.mjs';

function notice(library) {
  const read = (name) => fs.readFileSync(path.join(library, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const file = fs.readdirSync(library).find((entry) => /^licen[sc]e/i.test(entry));
  return `## ${name} ${version}\n\n${file ? read(file).trim() : `Licence: ${license}`}\n`;
}

/**
 * Metro before React Native 0.79 ignores "exports" and looks for a folder of the entry's name. The
 * folder must hold no package.json, which later versions of Metro would prefer to "exports".
 */
function stubs(entry) {
  const forward = (target) => `module.exports = require('../dist/${target}/${entry}.js');\n`;
  return new Map([
    ['index.d.ts', `export * from '../dist/types/${sourceOf(entry)}/index';\n`],
    ['index.js', forward('node')],
    ...(entry === 'tokens' ? [] : [['index.native.js', forward('native')]]),
  ]);
}

const { files, libraries } = await buildBundles(entryPoints);
const notices = [...libraries].sort().map(notice);
const dist = new Map([
  ...files,
  ...buildDeclarations(entryPoints),
  ['THIRD_PARTY_NOTICES.md', ['# Libraries bundled into this package\n', ...notices].join('\n')],
]);
writeTree(path.join(root, 'dist'), dist);

const packed = new Map([['package.json', JSON.stringify(manifest, null, 2)]]);
for (const [name, text] of dist) packed.set(`dist/${name}`, text);
for (const entry of entryPoints.filter((name) => name !== 'index')) {
  writeTree(path.join(root, entry), stubs(entry));
  for (const [name, text] of stubs(entry)) packed.set(`${entry}/${name}`, text);
}
for (const folder of process.argv.slice(2)) {
  writeTree(path.resolve(root, folder, 'node_modules', manifest.name), packed);
}
