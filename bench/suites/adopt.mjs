// The adopt command on generated apps, beside parsing their files and nothing more.
// Each run is a process of its own, and both times include its start and the reading of the files.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';

const SIZES = [1_000, 10_000];
const cli = path.join(
  path.dirname(createRequire(import.meta.url).resolve('react-native-livery')),
  'cli.js',
);
// The very parser that the command bundles.
const parser = createRequire(new URL('../../package.json', import.meta.url)).resolve(
  '@babel/parser',
);
const PARSE = `
  const fs = require('fs'), { parse } = require(${JSON.stringify(parser)});
  for (const name of fs.readdirSync('src', { recursive: true }).filter((name) => /\\.tsx?$/.test(name))) {
    const options = { sourceType: 'module', plugins: ['typescript', 'jsx'], attachComment: false };
    parse(fs.readFileSync('src/' + name, 'utf8'), options);
  }`;

const hexOf = (index) => `#${((index * 2654435761) % 0x1000000).toString(16).padStart(6, '0')}`;

/** A screen with a sheet, shared styles, constants, literals, a memo and text that has no colour. */
const screen = (index) => `import { useMemo, useState } from 'react';
import { Pressable, StyleSheet, Text, View } from 'react-native';
import { Colors } from '../colors';
import { shared, title } from '../shared';
${index % 50 ? `import { Screen${index - 1} } from './Screen${index - 1}';\n` : ''}
interface Props {
  items: { id: string; name: string; price: number }[];
  onPick(id: string): void;
}

export function Screen${index}({ items, onPick }: Props) {
  const [picked, setPicked] = useState<string>();
  const total = useMemo(() => items.reduce((sum, { price }) => sum + price, 0), [items]);
  if (!items.length) return <Text>Nothing here</Text>;
  return (
    <View style={shared.screen}>
      <Text style={styles.title}>Screen ${index}</Text>
      {items.map(({ id, name, price }) => (
        <Pressable
          key={id}
          onPress={() => (setPicked(id), onPick(id))}
          style={[styles.row, id === picked && { borderColor: Colors.c${index % 30} }]}
        >
          <Text numberOfLines={1}>{name}</Text>
          <Text style={{ color: price > 100 ? '${hexOf(index % 150)}' : '#666' }}>{price}</Text>
        </Pressable>
      ))}
      <Text style={styles.total}>{total.toFixed(2)}</Text>
      ${index % 50 ? `<Screen${index - 1} items={items} onPick={onPick} />` : ''}
    </View>
  );
}

const styles = StyleSheet.create({
  title: { ...title, marginBottom: 12 },
  row: { flexDirection: 'row', padding: 12, borderWidth: 1, backgroundColor: '#fff' },
  total: { fontSize: 18, fontWeight: '600', textAlign: 'right', color: Colors.c${(index * 7) % 30} },
});
`;

function writeApp(folder, size) {
  const palette = Array.from({ length: 30 }, (_, index) => `  c${index}: '${hexOf(index + 200)}',`);
  const files = [
    ['package.json', '{ "dependencies": { "react": "*", "react-native": "*" } }'],
    ['src/colors.ts', `export const Colors = {\n${palette.join('\n')}\n};\n`],
    [
      'src/shared.ts',
      `import { StyleSheet } from 'react-native';
export const title = { fontSize: 24, color: '#222' };
export const shared = StyleSheet.create({ screen: { flex: 1, backgroundColor: '#f5f5f5' } });\n`,
    ],
    ...Array.from({ length: size - 2 }, (_, index) => [
      `src/part${Math.floor(index / 50)}/Screen${index}.tsx`,
      screen(index),
    ]),
  ];
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-adopt-'));
const TASKS = {
  Parse: ['-e', PARSE],
  adopt: [cli, 'adopt', 'src'],
  'adopt --write': [cli, 'adopt', 'src', '--write'],
};
const contenders = SIZES.flatMap((size) => Object.keys(TASKS).map((task) => ({ size, task })));
const samples = await interleave(contenders, { rounds: 5, warmUp: 0 }, ({ size, task }) => {
  writeApp(folder, size);
  const start = performance.now();
  const output = execFileSync(process.execPath, TASKS[task], {
    cwd: folder,
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
  const time = performance.now() - start;
  if (task !== 'Parse' && !output.includes('Nothing is left over'))
    throw new Error(`${output}`.slice(-500));
  return time;
});
fs.rmSync(folder, { recursive: true });

const samplesOf = (size, task) =>
  samples[contenders.findIndex((one) => one.size === size && one.task === task)];
printTable(
  'Milliseconds for a whole process',
  ['Files', '', 'time', '÷ parsing', `÷ ${SIZES[0]} files`],
  contenders.map(({ size, task }, index) => [
    size,
    task,
    summary(samples[index]),
    ratio(samples[index], samplesOf(size, 'Parse')),
    ratio(samples[index], samplesOf(SIZES[0], task)),
  ]),
);
