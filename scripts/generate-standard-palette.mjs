// Writes the colours of `standardPalette`, so that /standard need not load the Material library.
import { buildSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { root, run } from './lib/project.mjs';

/** Material 3's baseline. */
const SEED = '#6750A4';
const OUTPUT = 'src/standard/standardColors.ts';

// From the source, since a build needs the file that this script writes.
const { outputFiles } = buildSync({
  entryPoints: [path.join(root, 'src/material/index.ts')],
  resolveExtensions: ['.web.ts', '.ts', '.js'],
  bundle: true,
  format: 'esm',
  write: false,
});
const code = Buffer.from(outputFiles[0].contents).toString('base64');
const { createMaterialTheme } = await import(`data:text/javascript;base64,${code}`);

const palette = createMaterialTheme(SEED);
const colorsOf = ({ light, dark }) => ({ light: light.colors, dark: dark.colors });
const colors = { ...colorsOf(palette), highContrast: colorsOf(palette.highContrast) };

fs.writeFileSync(
  path.join(root, OUTPUT),
  `// Generated from the seed ${SEED} by scripts/generate-standard-palette.mjs. Do not edit.
import type { StandardColors, StandardPalette } from '../core/standardTheme';

export const standardColors: StandardPalette<StandardColors> = ${JSON.stringify(colors, null, 2)};
`,
);
run(process.execPath, ['test/node_modules/prettier/bin/prettier.cjs', '--write', OUTPUT]);
