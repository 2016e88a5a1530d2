// The stages in their order: read, find, route, decide, rewrite. None of them writes a file.
import fs from 'node:fs';
import path from 'node:path';
import { fail, quote } from '../../core/base/errors';
import { findFile } from '../importPaths';
import { decide } from './decide/decide';
import { find } from './find/find';
import { isInside, relativePath, rootAbove } from './read/files';
import type { App } from './read/model';
import { readApp, type Progress } from './read/readApp';
import { readThemeModule, SIGNATURE, themeClash } from './read/themeModule';
import { toReport, type Report } from './report/report';
import { rewrite } from './rewrite/rewrite';
import { route } from './route/route';

export interface Plan {
  readonly root: string;
  readonly folders: readonly string[];
  /** The new text of each file that changes. */
  readonly files: Map<string, string>;
  readonly report: Report;
  /** Why the theme's module may not be written, if it may not. */
  readonly clash?: string;
}

function checkedFolder(given: string) {
  if (!fs.statSync(given, { throwIfNoEntry: false })?.isDirectory()) {
    fail(`${quote(given)} is not a folder. Name the folder of your app's code, as in: adopt src`);
  }
  return fs.realpathSync(given);
}

function defaultThemeFile(folder: string, { modules, root }: App) {
  const name = modules.some(({ isTypeScript, isTest }) => isTypeScript && !isTest)
    ? 'theme.ts'
    : 'theme.js';
  // Expo Router would take a file among its routes for one more.
  const isRoutes = folder !== root && findFile(path.join(folder, '_layout'));
  return path.join(isRoutes ? path.dirname(folder) : folder, name);
}

export function planAdoption(
  operands: readonly string[],
  themeOption: string | undefined,
  onProgress: Progress,
): Plan {
  if (themeOption !== undefined && !/\.[jt]sx?$/.test(themeOption)) {
    fail(`--theme is ${quote(themeOption)}. Name a .ts or .js file, as in: --theme src/theme.ts`);
  }
  const folders = operands.map(checkedFolder);
  const root = rootAbove(folders[0]!);
  const stray = [...folders, path.resolve(themeOption ?? root)].find((one) => !isInside(one, root));
  if (stray)
    fail(`${relativePath('.', stray)} is outside the app in ${root}. Name a path inside it.`);

  const app = readApp(root, folders, onProgress);
  const earlier = [...app.modules, ...app.unread].find(({ text }) =>
    text.slice(0, 500).includes(SIGNATURE),
  );
  const themeFile =
    themeOption === undefined
      ? (earlier?.file ?? defaultThemeFile(folders[0]!, app))
      : path.resolve(themeOption);
  const theme = readThemeModule(app, themeFile);
  const modules = app.modules.filter(
    ({ isInFolders, file }) => isInFolders && file !== theme.existing?.module.file,
  );
  if (!modules.length && !app.unread.some(({ isInFolders }) => isInFolders)) {
    fail(
      `found no JavaScript or TypeScript in ${operands.join(', ')}. Name the folder of your app's code.`,
    );
  }

  const findings = find(modules, theme);
  const routes = route(app, theme, findings.uses);
  const decision = decide(findings, theme, (use) => !routes.obstacleOf(use));
  const rewritten = rewrite(app, theme, findings, routes, decision);
  const report = toReport({ app, theme, findings, routes, decision, rewritten });
  return { root, folders, report, files: rewritten.files, clash: themeClash(theme) };
}
