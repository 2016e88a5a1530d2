// React Native and Expo need a newer Node than Livery's own build does, so the scripts that run
// their tools get one if the machine's is too old.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from './programs.cjs';
import { root } from './project.mjs';

const PINNED = '24.21.0';
const cache = path.join(root, '.cache/node');
const isWindows = process.platform === 'win32';
const program = isWindows ? 'node.exe' : 'node';

/** The range that React Native 0.89 gives as its `engines`. */
function isNewEnough(version) {
  const [major, minor] = version.replace('v', '').split('.').map(Number);
  return major >= 26 || (major === 24 && minor >= 3) || (major === 22 && minor >= 13);
}

const sources = [
  {
    title: 'conda-forge',
    isAvailable: () => !!findProgram('micromamba', 'micromamba.exe'),
    node: path.join(cache, 'conda', isWindows ? '' : 'bin', program),
    command: 'micromamba',
    args: [
      'create',
      '-y',
      '-p',
      './conda',
      '--override-channels',
      '-c',
      'conda-forge',
      'nodejs=24',
    ],
  },
  {
    title: 'the npm registry',
    isAvailable: () => true,
    node: path.join(cache, 'node_modules/node/bin', program),
    command: 'npm',
    args: ['install', '--prefix', '.', '--ignore-scripts=false', `node@${PINNED}`],
  },
];

const works = ({ node }) =>
  isNewEnough(spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout ?? '');

function obtainNode() {
  const failures = [];
  for (const source of sources.filter(({ isAvailable }) => isAvailable())) {
    const { title, command, args } = source;
    const reason = failures.length ? 'That failed.' : `Node ${process.versions.node} is too old.`;
    console.log(`${reason} Getting Node 24 from ${title}…`);
    fs.rmSync(cache, { recursive: true, force: true });
    fs.mkdirSync(cache, { recursive: true });
    const { stderr } = spawnSync(command, args, { cwd: cache, encoding: 'utf8', shell: isWindows });
    if (works(source)) return source;
    failures.push(stderr);
  }
  console.error(`${failures.join('\n')}\nCould not get one. Install Node 24, and try again.`);
  process.exit(1);
}

/** On a Node that is too old, runs this script again on a newer one, and never resolves. */
export async function ensureNewNode() {
  if (isNewEnough(process.version)) return;
  const { node } = sources.find(works) ?? obtainNode();
  console.log(`Using the Node in .cache/node, since React Native needs 22.13 or later.`);
  const child = spawn(node, process.argv.slice(1), {
    env: { ...process.env, PATH: `${path.dirname(node)}${path.delimiter}${process.env.PATH}` },
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  process.exit(await new Promise((done) => child.on('exit', (status) => done(status ?? 1))));
}
