// `npm run bench` runs every suite in bench/suites; `npm run bench -- rows size` runs some.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ensureNewNode } from './lib/newNode.mjs';
import { prepare, root, run } from './lib/project.mjs';

const suites = fs.readdirSync(path.join(root, 'bench/suites')).map((file) => path.parse(file).name);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : suites;
for (const name of wanted.filter((one) => !suites.includes(one))) {
  console.error(`Unknown suite "${name}". Use one of: ${suites.join(', ')}.`);
  process.exit(2);
}

await ensureNewNode();
prepare('test', 'bench');
console.log(`Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n# ${name}\n`);
  run(process.execPath, ['--expose-gc', `suites/${name}.mjs`], { cwd: 'bench' });
}
