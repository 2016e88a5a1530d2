import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const scratch = (name: string) => path.join(__dirname, '../.cache', name);

/** The options that give React Native's hand-written types, which were the usual ones before 0.87. */
export const OLD_TYPES = { customConditions: ['react-native', 'react-native-legacy-deep-imports'] };

/** What `tsc` says of some files, set up as a strict app is. No error gives `''`. */
export function compile(name: string, files: string[], options: object = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    target: 'esnext',
    module: 'preserve',
    moduleDetection: 'force',
    customConditions: ['react-native'],
    types: ['jest', 'node'],
    ...options,
  };
  const project = path.join(scratch(name), 'tsconfig.json');
  fs.mkdirSync(scratch(name), { recursive: true });
  fs.writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  return diagnose(path.join(__dirname, 'typeCheck.cjs'), project);
}

export const runTsc = (project: string) =>
  diagnose(require.resolve('typescript/bin/tsc'), '-p', project);

function diagnose(...command: string[]) {
  const { stdout, stderr, status } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
  });
  return status === 0 ? '' : `${stdout}${stderr}` || 'tsc failed';
}
