import { gzipSync } from 'node:zlib';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createTheming } from 'react-native-livery/dom';
import { followSun } from 'react-native-livery/sun';
import { entryPoints, manifest } from '../../scripts/lib/project.mjs';
import { bundle } from '../lib/bundle.mjs';
import { printTable } from '../lib/report.mjs';

const external = ['react-dom', 'react-native-worklets', ...Object.keys(manifest.peerDependencies)];
const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** With no tree shaking, as under Metro. */
async function sizeOf(entries, target) {
  const code = entries
    .map(
      (entry, i) =>
        `export * as e${i} from '${manifest.name}${entry === 'index' ? '' : `/${entry}`}';`,
    )
    .join('');
  const options = { external, alias: {}, format: 'esm', globalName: undefined, treeShaking: false };
  return gzipped(await bundle(code, target, options));
}

const rows = [];
for (const entry of entryPoints.filter((name) => name !== 'tokens')) {
  const cells = [];
  for (const target of ['native', 'web']) {
    const isBase = entry === 'index' || entry === 'dom';
    const size = isBase
      ? await sizeOf([entry], target)
      : (await sizeOf(['index', entry], target)) - (await sizeOf(['index'], target));
    cells.push(entry === 'dom' && target === 'native' ? '' : `${isBase ? '' : '+'}${size}`);
  }
  rows.push([entry === 'index' ? 'main' : `/${entry}`, ...cells]);
}
printTable(
  'Minified and gzipped, in bytes; + is on top of the main entry point',
  ['', 'native', 'web'],
  rows,
);

function bootScript(options) {
  const { ThemeScript } = createTheming({ light: {}, dark: {}, ...options });
  const [, script] = /<script>(.*)<\/script>/.exec(
    renderToStaticMarkup(createElement(ThemeScript)),
  );
  return [script.length, gzipped(script)];
}
printTable(
  'The boot script, in bytes',
  ['', 'as it is', 'gzipped'],
  [
    ['Light and dark', ...bootScript({})],
    ['With the sun', ...bootScript({ sun: followSun() })],
  ],
);
