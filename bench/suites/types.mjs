import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { CASES } from '../fixtures/typedProjects.mjs';
import { benchFolder } from '../lib/bundle.mjs';
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';

const PARTS_PER_FILE = 10;

function writeProject(name, { theme, imports, part }, count) {
  const folder = path.join(benchFolder, '.cache/types', name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const write = (file, text) => fs.writeFileSync(path.join(folder, file), text);
  write('theme.ts', theme);
  const head = `import { Text, type StyleProp, type TextStyle } from 'react-native';\nimport { ${imports} } from './theme';`;
  for (let first = 0; first < count; first += PARTS_PER_FILE) {
    const parts = Array.from({ length: PARTS_PER_FILE }, (_, i) => part(first + i));
    write(`file${first}.tsx`, [head, ...parts].join('\n'));
  }
  const react = path.join(root, 'test/node_modules/@types/react');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'esnext',
    module: 'preserve',
    customConditions: ['react-native'],
    types: [],
    jsx: 'react-jsx',
    paths: { react: [react], 'react/*': [`${react}/*`] },
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  return folder;
}

/** A type error ends the run: a contender that did not compile must not get a figure. */
function measure(folder) {
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  const args = ['--expose-gc', tsc, '-p', folder, '--extendedDiagnostics'];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  const read = (label) => parseFloat(new RegExp(`${label}: +([\\d.]+)`).exec(output)[1]);
  return {
    total: read('Total time'),
    check: read('Check time'),
    memory: read('Memory used') / 1000,
  };
}

const COLUMNS = { total: 'total, s', check: 'checking, s', memory: 'memory, MB' };
// For tuning: CASE=boxes npm run bench -- types
for (const { what, count, contenders } of CASES) {
  if (process.env.CASE && process.env.CASE !== what) continue;
  const names = Object.keys(contenders);
  const folders = names.map((name) => writeProject(`${what}-${name}`, contenders[name], count));
  const samples = await interleave(folders, { rounds: count > 1000 ? 3 : 5, warmUp: 0 }, measure);
  const column = (index, key) => samples[index].map((sample) => sample[key]);
  printTable(
    `tsc on ${count.toLocaleString('en')} ${what}`,
    ['', ...Object.values(COLUMNS).flatMap((title) => [title, `÷ ${names[0]}`])],
    names.map((name, index) => [
      name,
      ...Object.keys(COLUMNS).flatMap((key) => [
        summary(column(index, key)),
        ratio(column(index, key), column(0, key)),
      ]),
    ]),
  );
}
