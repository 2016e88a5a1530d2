import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { benchFolder } from '../lib/bundle.mjs';
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';

// For tuning: SHEETS=300 npm run bench -- types
const sizes = process.env.SHEETS?.split(',').map(Number) ?? [300, 3000];
const SHEETS_PER_FILE = 10;

const THEME = `{
  colors: { background: '#fff', card: '#eee', text: '#111', muted: '#555', primary: '#05c', border: '#ddd' },
  spacing: { sm: 8, md: 12, lg: 24 },
}`;
const DECLARATIONS = [
  'flex: 1',
  "flexDirection: 'row'",
  "alignItems: 'center'",
  "justifyContent: 'space-between'",
  'padding: t.spacing.md',
  'marginTop: t.spacing.sm',
  'gap: t.spacing.lg',
  'backgroundColor: t.colors.card',
  'borderColor: t.colors.border',
  'borderWidth: 1',
  'borderRadius: 8',
  "position: 'absolute'",
  "width: '100%'",
  'color: t.colors.text',
  'fontSize: 16',
  "fontWeight: '600'",
  "textAlign: 'center'",
  'opacity: 0.5',
  'transform: [{ scale: 1.1 }]',
];

/** Six styles of three to seven properties, no two sheets alike. */
function sheet(index) {
  const styles = Array.from({ length: 6 }, (_, style) => {
    const stride = 1 + ((index + style) % (DECLARATIONS.length - 1));
    const picked = Array.from(
      { length: 3 + ((index + style) % 5) },
      (_, i) => DECLARATIONS[(index * 7 + style + i * stride) % DECLARATIONS.length],
    );
    return `s${index}x${style}: { ${picked.join(', ')} }`;
  });
  return `{ ${styles.join(', ')} }`;
}

const CONTENDERS = {
  'StyleSheet.create': {
    theme: `export { StyleSheet } from 'react-native'; export const t = ${THEME};`,
    imports: 'StyleSheet, t',
    define: (i) => `const styles${i} = StyleSheet.create(${sheet(i)});`,
    use: (i) => `styles${i}`,
  },
  makeStyles: {
    theme: `import { createTheming } from 'react-native-livery'; const light = ${THEME};
      export const { makeStyles } = createTheming({ light, dark: light });`,
    imports: 'makeStyles',
    define: (i) => `const useStyles${i} = makeStyles((t) => (${sheet(i)}));`,
    use: (i) => `useStyles${i}()`,
  },
};

function writeProject(name, count) {
  const { theme, imports, define, use } = CONTENDERS[name];
  const folder = path.join(benchFolder, '.cache/types', `${name}-${count}`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const write = (file, text) => fs.writeFileSync(path.join(folder, file), text);
  write('theme.ts', theme);
  for (let first = 0; first < count; first += SHEETS_PER_FILE) {
    const parts = Array.from({ length: SHEETS_PER_FILE }, (_, i) => first + i).map(
      (i) => `${define(i)}\nexport const use${i} = (): StyleProp<TextStyle> => ${use(i)}.s${i}x0;`,
    );
    const head = `import type { StyleProp, TextStyle } from 'react-native';\nimport { ${imports} } from './theme';`;
    write(`file${first}.ts`, [head, ...parts].join('\n'));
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
    paths: { react: [react] },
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

const names = Object.keys(CONTENDERS);
const COLUMNS = { total: 'total, s', check: 'checking, s', memory: 'memory, MB' };
for (const count of sizes) {
  const folders = names.map((name) => writeProject(name, count));
  const samples = await interleave(folders, { rounds: count > 1000 ? 3 : 5, warmUp: 0 }, measure);
  const column = (index, key) => samples[index].map((sample) => sample[key]);
  printTable(
    `tsc on ${count.toLocaleString('en')} sheets`,
    ['', ...Object.values(COLUMNS).flatMap((title) => [title, '÷ StyleSheet'])],
    names.map((name, index) => [
      name,
      ...Object.keys(COLUMNS).flatMap((key) => [
        summary(column(index, key)),
        ratio(column(index, key), column(0, key)),
      ]),
    ]),
  );
}
