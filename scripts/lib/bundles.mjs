import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { rollup } from 'rollup';
import { manifest, nodeOnly, root, sourceOf } from './project.mjs';

/**
 * `twins` are the file suffixes that a build prefers. Native is CommonJS alone, so that Metro and
 * Jest load the same files and an app never holds two copies.
 */
const targets = {
  native: { twins: [], format: 'cjs', extension: 'js' },
  web: { twins: ['.web'], format: 'es', extension: 'mjs' },
  node: { twins: ['.node', '.web'], format: 'cjs', extension: 'js' },
};
const clientOnly = [
  'index',
  'dom',
  'standard',
  'ui',
  'styled',
  'bridges',
  'transitions',
  'reanimated',
];
const peers = Object.keys(manifest.peerDependencies);

const isPeer = (id) => peers.some((peer) => id === peer || id.startsWith(`${peer}/`));
const isOurs = (file) => file.startsWith(path.join(root, 'src'));

function findSource(base, twins) {
  return [base, path.join(base, 'index')]
    .flatMap((stem) => [...twins, ''].map((twin) => stem + twin))
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`])
    .find((file) => fs.existsSync(file));
}

const compiled = new Map();

function sources(twins) {
  return {
    name: 'livery-sources',
    resolveId(id, importer) {
      // Named outright, so that neither Node nor a web bundler needs an alias.
      if (id === 'react-native' && twins.length) return { id: 'react-native-web', external: true };
      if (isPeer(id) || isBuiltin(id)) return { id, external: true };
      if (!importer || !isOurs(importer) || !id.startsWith('.')) return null;
      return findSource(path.resolve(path.dirname(importer), id), twins);
    },
    transform(code, file) {
      if (!isOurs(file)) return null;
      const loader = path.extname(file).slice(1);
      const options = { loader, jsx: 'automatic', target: 'es2022', sourcefile: file };
      if (!compiled.has(file)) compiled.set(file, transform(code, options));
      return compiled.get(file).then((result) => ({ code: result.code, map: null }));
    },
  };
}

function banner({ isEntry, name }) {
  if (isEntry && name === 'cli') return '#!/usr/bin/env node';
  return isEntry && clientOnly.includes(name) ? "'use client';" : '';
}

/**
 * Bundles the entry points for each target. A module goes into a chunk with the modules that the
 * same entry points need, so under Metro, which does not tree-shake, an app loads only its share.
 * Returns the files, and the folders of the libraries bundled into them.
 */
export async function buildBundles(entryPoints) {
  const files = new Map();
  const libraries = new Set();
  for (const [target, { twins, format, extension }] of Object.entries(targets)) {
    const input = [...entryPoints, 'cli']
      .filter((name) => target === 'node' || !nodeOnly.includes(name))
      .map((name) => [name, findSource(path.join(root, 'src', sourceOf(name)), twins)])
      .filter(([, file]) => file);
    const bundle = await rollup({
      input: Object.fromEntries(input),
      plugins: [sources(twins), nodeResolve({ preferBuiltins: true }), commonjs()],
      treeshake: { moduleSideEffects: (id, external) => !external && !isOurs(id) },
      onwarn(warning, warn) {
        if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
        const files = [warning.id, ...(warning.ids ?? [])];
        if (!files.some((file) => file?.includes('node_modules'))) warn(warning);
      },
    });
    const { output } = await bundle.generate({
      format,
      banner,
      exports: 'named',
      esModule: true,
      interop: 'auto',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared/[name].${extension}`,
      generatedCode: { preset: 'es2015', symbols: false },
      hoistTransitiveImports: false,
      externalLiveBindings: false,
      minifyInternalExports: true,
    });
    for (const chunk of output) {
      files.set(`${target}/${chunk.fileName}`, chunk.code);
      for (const id of chunk.moduleIds) {
        const library = /^[^\0].*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id);
        if (library) libraries.add(library[0]);
      }
    }
  }
  return { files, libraries };
}
