import { createRequire } from 'node:module';

const fromTools = createRequire(new URL('./test/package.json', import.meta.url));
const js = fromTools('@eslint/js');
const globals = fromTools('globals');
const hooks = fromTools('eslint-plugin-react-hooks');
const typescript = fromTools('typescript-eslint');

const engine = ['core', 'styles', 'platform', 'react'];

/** What each folder of src/ may import. Imports point down this list. */
const layers = {
  core: [],
  styles: ['core'],
  platform: ['core', 'styles'],
  react: ['core', 'styles', 'platform'],
  dom: engine,
  testing: ['core'],
  sun: ['core', 'styles', 'platform'],
  transitions: engine,
  reanimated: engine,
  color: ['core'],
  standard: [...engine, 'color'],
  material: ['core', 'color', 'standard'],
  bridges: [...engine, 'color', 'standard'],
  ui: [...engine, 'color', 'standard'],
  tokens: ['core', 'color'],
  cli: ['core', 'color', 'standard', 'material', 'tokens'],
};
const withoutReact = ['core', 'styles', 'color', 'material', 'tokens', 'cli', 'sun', 'testing'];

function layerRule([layer, allowed]) {
  const others = Object.keys(layers).filter((name) => name !== layer && !allowed.includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${others.join('|')})(/|$)`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (withoutReact.includes(layer)) {
    const message = `src/${layer} runs without React.`;
    patterns.push({ regex: '^react(-|/|$)', allowTypeImports: true, message });
  }
  const message = 'Only src/platform talks to the platform.';
  const isPlatform = layer === 'platform';
  const paths = [{ name: 'react-native', importNames: ['Appearance', 'AppState'], message }];
  const pageGlobals = ['document', 'window', 'localStorage', 'matchMedia'];
  return {
    files: [`src/${layer}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns, paths: isPlatform ? [] : paths },
      ],
      'no-restricted-globals': isPlatform
        ? 'off'
        : ['error', ...pageGlobals.map((name) => ({ name, message }))],
    },
  };
}

export default [
  {
    ignores: [
      '**/dist/',
      '**/.expo/',
      '**/.next/',
      '**/.cache/',
      '**/*-env.d.ts',
      '*/index.*',
      '!src/*',
    ],
  },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { 'react-hooks': hooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Optional peers, Metro assets and config files are loaded with require().
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  ...Object.entries(layers).map(layerRule),
];
