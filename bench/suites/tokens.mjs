// From token files on disk to a module's text: importTokens beside Style Dictionary.
// Each run is a process of its own, as a user's is, which also gives its peak memory.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const SIZES = [5_000, 50_000];
const ROUNDS = 5;

/** Each loads its library, and returns the function to time. */
const tools = {
  async Livery() {
    const { importTokens } = createRequire(import.meta.url)('react-native-livery/tokens');
    return (file) => importTokens(file).code;
  },
  async 'Style Dictionary'() {
    const { default: StyleDictionary } = await import('style-dictionary');
    // Its cheapest format that keeps the nesting: the JavaScript ones also run Prettier.
    const files = [{ destination: 'theme.json', format: 'json/nested' }];
    const config = {
      log: { verbosity: 'silent' },
      platforms: { app: { transformGroup: 'react-native', files } },
    };
    return async (file) => {
      const dictionary = new StyleDictionary({ ...config, source: [file] });
      return (await dictionary.formatPlatform('app'))[0].output;
    };
  },
};

const hexOf = (index) => `#${((index * 2654435761) % 0x1000000).toString(16).padStart(6, '0')}`;

/** Of every ten tokens: three colours, two lengths, three aliases, an alias of an alias and a text style. */
function makeTokens(count) {
  const tokens = {};
  for (let index = 0; index < count / 10; index++) {
    const [section, group] = [`section-${Math.floor(index / 50)}`, `group-${index}`];
    const alias = ($type, name) => ({ $type, $value: `{${section}.${group}.${name}}` });
    (tokens[section] ??= {})[group] = {
      'tone-1': { $type: 'color', $value: hexOf(index * 3) },
      'tone-2': { $type: 'color', $value: hexOf(index * 3 + 1) },
      'tone-3': { $type: 'color', $value: `rgba(${index % 256}, 20, 30, 0.5)` },
      gap: { $type: 'dimension', $value: `${index % 64}px` },
      size: { $type: 'dimension', $value: `${1 + (index % 8) / 8}rem` },
      fill: alias('color', 'tone-1'),
      stroke: alias('color', 'tone-2'),
      padding: alias('dimension', 'gap'),
      'fill-hover': alias('color', 'fill'),
      label: {
        $type: 'typography',
        $value: {
          fontFamily: 'Inter',
          fontSize: alias('', 'size').$value,
          fontWeight: 600,
          lineHeight: 1.5,
        },
      },
    };
  }
  return tokens;
}

async function measureOnce(tool, file, count) {
  const convert = await tools[tool]();
  const start = performance.now();
  const output = await convert(file);
  const milliseconds = performance.now() - start;
  const last = hexOf((count / 10 - 1) * 3);
  if (output.split(last).length < 4) throw new Error(`${tool} did not resolve the last aliases.`);
  console.log(JSON.stringify({ milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function compare(folder, count) {
  const file = path.join(folder, `${count}.json`);
  fs.writeFileSync(file, JSON.stringify(makeTokens(count), null, 2));
  const runs = Object.fromEntries(Object.keys(tools).map((tool) => [tool, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const tool of Object.keys(tools)) {
      const args = [fileURLToPath(import.meta.url), '--once', tool, file, count];
      runs[tool].push(JSON.parse(execFileSync(process.execPath, args)));
    }
  }
  const timesOf = (tool) => runs[tool].map((run) => run.milliseconds);
  for (const tool of Object.keys(tools)) {
    const times = timesOf(tool);
    const cells = [
      count.toLocaleString('en'),
      tool,
      `${median(times).toFixed(0)} (${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)})`,
      `${(median(times) / median(timesOf('Livery'))).toFixed(1)}×`,
      median(runs[tool].map((run) => run.megabytes)).toFixed(0),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

const [mode, ...args] = process.argv.slice(2);
if (mode === '--once') await measureOnce(...args);
else {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-bench-'));
  console.log(`### Importing tokens (median of ${ROUNDS} fresh processes)\n`);
  console.log("| Tokens | Tool | Time in ms (range) | Against Livery's | Peak memory in MB |");
  console.log('| --: | --- | --: | --: | --: |');
  try {
    for (const count of SIZES) compare(folder, count);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
