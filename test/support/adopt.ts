import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installed } from './command';
import { writeFiles, type Files } from './tokenFiles';

const bin = path.join(installed, 'react-native-livery/dist/node/cli.js');
export const MANIFEST = '{ "dependencies": { "react-native": "*", "react-native-livery": "*" } }';

/** Every file under a folder, with its bytes as text. */
export function filesIn(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true }) as string[];
  return Object.fromEntries(
    names
      .filter(
        (name) =>
          !/^(\.git|node_modules)\b/.test(name) && fs.lstatSync(path.join(folder, name)).isFile(),
      )
      .map((name) => [
        name.replaceAll(path.sep, '/'),
        fs.readFileSync(path.join(folder, name), 'latin1'),
      ]),
  );
}

export const PLAIN_APP = filesIn(path.join(__dirname, 'plainApp'));

/** An app in a folder of its own, which is in no repository unless a test makes it one. */
export function appWith(files: Files, folder?: string) {
  folder = writeFiles({ 'package.json': MANIFEST, ...files }, folder);
  const run = (args: string, nodeArgs: string[] = []) =>
    spawnSync(process.execPath, [...nodeArgs, bin, 'adopt', ...args.split(' ').filter(Boolean)], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
      env: {
        ...process.env,
        NO_COLOR: '1',
        NODE_PATH: '',
        GIT_CEILING_DIRECTORIES: path.dirname(folder),
      },
    });
  function report(args = 'src') {
    const { stdout, stderr, status } = run(`${args} --json`);
    if (status) throw new Error(stderr);
    return JSON.parse(stdout);
  }
  return {
    folder,
    run,
    report,
    files: () => filesIn(folder),
    read: (name: string) => fs.readFileSync(path.join(folder, name), 'utf8'),
    write: (more: Files) => void writeFiles(more, folder),
  };
}

/** Converts an app, and checks that a second run finds nothing more to change. */
export function adopted(files: Files, folders = 'src') {
  const app = appWith(files);
  const first = app.report(`${folders} --write`);
  const after = app.files();
  expect(app.report(`${folders} --write`).changes).toEqual([]);
  expect(app.files()).toEqual(after);
  return { ...app, first };
}

/** Code without the indentation that it has in a test. */
export function code([text]: TemplateStringsArray) {
  const indent = /\n( *)/.exec(text!)![1]!;
  return `${text!.replaceAll(`\n${indent}`, '\n').trim()}\n`;
}
