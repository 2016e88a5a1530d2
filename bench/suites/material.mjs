// createMaterialTheme beside Google's library making the same four schemes.
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const thisFile = fileURLToPath(import.meta.url);
const ROUNDS = 15;
const SEEDS_PER_ROUND = 20;
const SCHEMES = [
  [false, 0],
  [true, 0],
  [false, 1],
  [true, 1],
];

const material = require('react-native-livery/material');

/** A theme's colours are worked out when they are first read, so all four are read here. */
function createMaterialTheme(seed, options) {
  const palette = material.createMaterialTheme(seed, options);
  for (const { light, dark } of [palette, palette.highContrast]) void [light.colors, dark.colors];
  return palette;
}

/** The library's ordinary use: a scheme class, and each role read from it. */
function withLibrary(library, roles, seed, variant) {
  const Scheme = library[`Scheme${variant[0].toUpperCase()}${variant.slice(1)}`];
  const source = library.Hct.fromInt(library.argbFromHex(seed));
  return SCHEMES.map(([isDark, level]) => {
    const scheme = new Scheme(source, isDark, level);
    return roles.map((role) => library.hexFromArgb(scheme[role]));
  });
}

function time(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
const median = (values) => quantile(values, 0.5);
const ms = (value) => value.toPrecision(value < 10 ? 2 : 3);
const cell = (values) =>
  `${ms(median(values))} (${ms(quantile(values, 0.25))}–${ms(quantile(values, 0.75))})`;
const printRow = (name, ours, theirs) =>
  console.log(
    `| ${name} | ${cell(ours)} | ${cell(theirs)} | ${(median(ours) / median(theirs)).toPrecision(2)} |`,
  );

function compare(libraryFile) {
  const library = require(libraryFile);
  const { colors } = createMaterialTheme('#006a6a').light;
  const roles = Object.keys(colors).filter((role) => !/success|warning/i.test(role));
  let state = 1;
  const nextSeed = () =>
    `#${((state = (state * 48271) % 0x7fffffff) & 0xffffff).toString(16).padStart(6, '0')}`;

  console.log('| ms a palette: median (quartiles) | Livery | Material library | ratio |');
  console.log('|---|---|---|---|');

  const firstCall = (who) =>
    Number(execFileSync(process.execPath, [thisFile, '--first', who, libraryFile, roles.join()]));
  const firsts = Array.from({ length: ROUNDS }, () => [firstCall('ours'), firstCall('theirs')]);
  printRow('first call in a process', ...[0, 1].map((side) => firsts.map((pair) => pair[side])));

  for (const variant of ['tonalSpot', 'vibrant', 'fidelity', 'content']) {
    const [ours, theirs] = [[], []];
    // Round 0 warms up, and shows that both sides do the same work.
    for (let round = 0; round <= ROUNDS; round++) {
      const seeds = Array.from({ length: SEEDS_PER_ROUND }, nextSeed);
      const each = (make) => time(() => seeds.forEach(make)) / seeds.length;
      const a = each((seed) => createMaterialTheme(seed, { variant }));
      const b = each((seed) => withLibrary(library, roles, seed, variant));
      if (round) {
        ours.push(a);
        theirs.push(b);
        continue;
      }
      const { light, dark, highContrast } = createMaterialTheme(seeds[0], { variant });
      const themes = [light, dark, highContrast.light, highContrast.dark];
      const made = themes.map((theme) => roles.map((role) => theme.colors[role]));
      if (`${made}` !== `${withLibrary(library, roles, seeds[0], variant)}`) {
        throw new Error(`The two sides differ for ${seeds[0]}, ${variant}.`);
      }
    }
    printRow(`a new seed, ${variant}`, ours, theirs);
  }

  const repeated = (count, make) => time(() => Array.from({ length: count }, make)) / count;
  const repeats = Array.from({ length: ROUNDS }, () => [
    repeated(2000, () => createMaterialTheme('#006a6a')),
    repeated(SEEDS_PER_ROUND, () => withLibrary(library, roles, '#006a6a', 'tonalSpot')),
  ]);
  printRow('the same seed again', ...[0, 1].map((side) => repeats.map((pair) => pair[side])));
}

if (process.argv[2] === '--first') {
  const [who, libraryFile, roles] = process.argv.slice(3);
  const library = require(libraryFile);
  console.log(
    who === 'ours'
      ? time(() => createMaterialTheme('#006a6a'))
      : time(() => withLibrary(library, roles.split(','), '#006a6a', 'tonalSpot')),
  );
} else {
  // The library does not load in plain Node, so it is bundled first.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-material-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  const outfile = path.join(folder, 'library.cjs');
  const entryPoints = [require.resolve('@material/material-color-utilities')];
  buildSync({ entryPoints, outfile, bundle: true, format: 'cjs' });
  compare(outfile);
}
