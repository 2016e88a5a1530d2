import { createRequire } from 'node:module';
import { importRule } from './scripts/lib/importRule.mjs';

const fromTools = createRequire(new URL('./test/package.json', import.meta.url));
const js = fromTools('@eslint/js');
const globals = fromTools('globals');
const hooks = fromTools('eslint-plugin-react-hooks');
const typescript = fromTools('typescript-eslint');

const core = ['core/base', 'core/themes', 'core/preference', 'core/store'];
const sheets = ['sheets/cache', 'sheets/native', 'sheets/web'];
const engine = [...core, 'css', ...sheets, 'platform', 'react'];
const forAdopt = ['core/base', 'color', 'tools/collections', 'tools/importPaths'];
const stages = (...names) => names.map((name) => `tools/adopt/${name}`);

/** The rooms of src/, and what each may import beside itself. A file can be a room of its own. */
const rooms = {
  'core/base': [],
  'core/themes': ['core/base'],
  'core/preference': ['core/base', 'core/themes'],
  'core/store': core,
  css: core,
  'sheets/cache': core,
  'sheets/native': [...core, 'sheets/cache'],
  'sheets/web': [...core, 'sheets/cache', 'css'],
  platform: [...core, 'css', ...sheets],
  react: engine,
  publicTypes: engine,
  dom: [...engine, 'publicTypes'],
  testing: core,
  sun: [...core, 'css', 'platform'],
  // Only data, which the token importer shares.
  'transitions/curves': [],
  transitions: engine,
  reanimated: engine,
  color: core,
  standard: [...engine, 'color'],
  material: [...core, 'color', 'standard'],
  bridges: [...engine, 'color', 'standard'],
  hosts: ['core/base'],
  ui: [...engine, 'hosts', 'color', 'standard'],
  styled: [...engine, 'hosts'],
  'tools/collections': [],
  'tools/importPaths': ['tools/collections'],
  'tools/tokens': [
    ...core,
    'color',
    'transitions/curves',
    'tools/collections',
    'tools/importPaths',
  ],
  'tools/adopt/read': forAdopt,
  'tools/adopt/find': [...forAdopt, ...stages('read'), 'styled/styleProps'],
  'tools/adopt/route': [...forAdopt, ...stages('read', 'find')],
  'tools/adopt/decide': [...forAdopt, ...stages('read', 'find')],
  'tools/adopt/rewrite': [...forAdopt, ...stages('read', 'find', 'route', 'decide')],
  'tools/adopt': forAdopt,
  'tools/cli': [...core, 'color', 'standard', 'material', 'tools'],
};

const inFolders = (...folders) => folders.map((folder) => `src/${folder}/**`);
const withoutReact = inFolders(
  'core',
  'css',
  'sheets',
  'color',
  'material',
  'tools',
  'sun',
  'testing',
);
const onThePlatform = inFolders('platform', 'transitions/native', 'transitions/web');
const message = "Only src/platform, and a feature's own native/ and web/, talk to the platform.";
const restrictImports = (options) => ({
  '@typescript-eslint/no-restricted-imports': ['error', options],
});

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
      // Kept as they were released.
      'test/released/',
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
  {
    files: ['src/**'],
    plugins: { livery: { rules: { imports: importRule(rooms) } } },
    rules: { 'livery/imports': 'error' },
  },
  {
    files: ['src/**'],
    ignores: onThePlatform,
    rules: {
      ...restrictImports({
        paths: [{ name: 'react-native', importNames: ['Appearance', 'AppState'], message }],
      }),
      'no-restricted-globals': [
        'error',
        ...['document', 'window', 'localStorage', 'matchMedia'].map((name) => ({ name, message })),
      ],
    },
  },
  {
    files: withoutReact,
    rules: restrictImports({
      patterns: [
        { regex: '^react(-|/|$)', allowTypeImports: true, message: 'This runs without React.' },
      ],
    }),
  },
];
