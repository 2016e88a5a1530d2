// node scripts/export-example.mjs web|native
// Exports the example to example/.cache/<argument>, unless nothing it is made of has changed.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { manifest, root, run } from './lib/project.mjs';

const target = process.argv[2];
const platforms = { web: ['web'], native: ['ios', 'android'] }[target];
if (!platforms) throw new Error(`Unknown target "${target}". Use "web" or "native".`);

const example = path.join(root, 'example');
const output = path.join(example, '.cache', target);

function fingerprint() {
  const hash = createHash('sha1');
  const build = `node_modules/${manifest.name}/dist/${target}`;
  const files = ['app', 'src', 'assets', build].flatMap((folder) =>
    fs
      .readdirSync(path.join(example, folder), { recursive: true })
      .map((name) => `${folder}/${name}`),
  );
  for (const name of [...files.sort(), 'app.json', 'package-lock.json']) {
    const file = path.join(example, name);
    if (fs.statSync(file).isFile()) hash.update(name).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** Test files run side by side, and several need the same export. */
async function takeLock(file) {
  for (;;) {
    try {
      fs.writeFileSync(file, String(process.pid), { flag: 'wx' });
      return process.on('exit', () => fs.rmSync(file, { force: true }));
    } catch {
      await setTimeout(500);
    }
    try {
      process.kill(Number(fs.readFileSync(file, 'utf8')), 0);
    } catch (error) {
      if (error.code === 'ESRCH') fs.rmSync(file, { force: true });
    }
  }
}

fs.mkdirSync(path.dirname(output), { recursive: true });
await takeLock(`${output}.lock`);
const [stamp, wanted] = [`${output}.stamp`, fingerprint()];
if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== wanted) {
  fs.rmSync(stamp, { force: true });
  const flags = [...platforms.flatMap((name) => ['--platform', name]), '--output-dir', output];
  run(process.execPath, ['node_modules/expo/bin/cli', 'export', ...flags], {
    cwd: 'example',
    env: { EXPO_OFFLINE: '1', CI: '1', NODE_ENV: 'production' },
  });
  fs.writeFileSync(stamp, wanted);
}
