import { Console } from 'node:console';
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { fail, quote } from '../../../core/base/errors';
import { decode } from '../../tokens/read/decode';
import { manifestPath, PACKAGE, readManifest } from '../ownPackage';
import { isInPackage, resolveImport } from './resolveImport';
import { inert, reactNativeStandIn } from './standIns';
import { isTypeScript, toCommonJs } from './toCommonJs';

export type Exports = Record<string, unknown>;

export interface Loader {
  load(file: string): Exports;
  /** An entry point of this package, as a phone would load it. */
  loadOwn(entry: string): Exports;
  /** What `createTheming` returned to the app's own files, exported or not. */
  readonly instances: { file: string; instance: unknown }[];
  /** The packages that the app's files import and that cannot run here, with the reason. */
  readonly unavailable: Map<string, string>;
}

const PARAMETERS = [
  'module',
  'exports',
  'require',
  '__filename',
  '__dirname',
  '__DEV__',
  'console',
];
const ASSET = /\.(css|s[ac]ss|less|png|jpe?g|gif|webp|svg|[ot]tf|woff2?)$/i;

function compile(source: string, file: string) {
  const wrap = (code: string) => compileFunction(code, PARAMETERS, { filename: file });
  if (!isTypeScript(file)) {
    try {
      return wrap(source);
    } catch {
      // It has imports, JSX or Flow types.
    }
  }
  try {
    return wrap(toCommonJs(source, file));
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const place = loc ? `:${loc.line}:${loc.column}` : '';
    return fail(`${path.relative('', file)}${place}: ${message.replace(/ \(\d+:\d+\)$/, '')}.`);
  }
}

/** Runs an app's modules in Node: TypeScript is stripped, and the device is stood in for. */
export function createLoader(): Loader {
  const modules = new Map<string, { exports: Exports }>();
  const reactNative = reactNativeStandIn();
  // What a module logs must not end up in the JSON on standard output.
  const quietConsole = new Console(process.stderr);
  const ownFolder = path.dirname(manifestPath());
  const instances: Loader['instances'] = [];
  const unavailable: Loader['unavailable'] = new Map();

  function load(name: string): Exports {
    const file = fs.realpathSync(name);
    if (modules.has(file)) return modules.get(file)!.exports;
    const source = decode(fs.readFileSync(file), file);
    const module = { exports: file.endsWith('.json') ? JSON.parse(source) : {} };
    modules.set(file, module);
    if (!file.endsWith('.json')) {
      const require = (request: string) => importFrom(request, file);
      compile(source.replace(/^#!.*/, ''), file).call(
        module.exports,
        module,
        module.exports,
        require,
        file,
        path.dirname(file),
        false,
        quietConsole,
      );
    }
    return module.exports;
  }

  function loadOwn(entry: string): Exports {
    const target = readManifest().exports[`.${entry.slice(PACKAGE.length)}`]?.['react-native'];
    return target ? load(path.join(ownFolder, target.default)) : createRequire(__filename)(entry);
  }

  function withCapture(exports: Exports, file: string): Exports {
    const { createTheming } = exports;
    if (typeof createTheming !== 'function') return exports;
    const capture = (options: object) => {
      // Walking the looks must not touch what the app has stored, or set off its callbacks.
      const instance: unknown = createTheming({ ...options, storage: null, onChange: undefined });
      instances.push({ file, instance });
      return instance;
    };
    return { ...exports, __esModule: true, createTheming: capture };
  }

  function importFrom(request: string, from: string): unknown {
    const isFromApp = !isInPackage(from) && !from.startsWith(path.join(ownFolder, 'dist'));
    if (request === 'react-native') return reactNative;
    if (request === PACKAGE || request.startsWith(`${PACKAGE}/`)) {
      return isFromApp ? withCapture(loadOwn(request), from) : loadOwn(request);
    }
    if (ASSET.test(request) || request.startsWith('react-native/')) return inert();
    const file = resolveImport(request, from);
    if (isBuiltin(file ?? request)) return createRequire(from)(request);
    if (file && (request.startsWith('.') || !isInPackage(file))) return load(file);
    if (/^(\.|[@~#]\/)/.test(request))
      fail(`${path.relative('', from)} imports ${quote(request)}, which does not exist.`);
    let problem = 'it is not installed';
    try {
      if (file) return load(file);
    } catch (error) {
      problem = String((error as Error).message).replace(/^Livery: |\.?\n[^]*|\.$/g, '');
      modules.set(fs.realpathSync(file!), { exports: inert() as Exports });
    }
    if (isFromApp) unavailable.set(request, problem);
    return inert();
  }

  return { load, loadOwn, instances, unavailable };
}
