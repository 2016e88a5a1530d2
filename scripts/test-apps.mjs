// Tries the packed package in fresh apps outside the repository. It needs the npm registry.
// `npm run test:apps` runs every check; `npm run test:apps -- expo git` runs some.
import { ensureNewNode } from './lib/newNode.mjs';
import { prepare } from './lib/project.mjs';

const checks = [
  'tutorial',
  'adopt',
  'expo',
  'newest',
  'pnpm',
  'bare',
  'metro',
  'web',
  'next',
  'nativewind',
  'git',
];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : checks;
for (const name of wanted.filter((one) => !checks.includes(one))) {
  console.error(`Unknown check "${name}". Use one of: ${checks.join(', ')}.`);
  process.exit(2);
}

await ensureNewNode();
prepare('test');
for (const name of wanted) await import(`../test/fresh/${name}.mjs`);
console.log('\nEvery fresh app passed.');
