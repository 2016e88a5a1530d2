// Which test files each Jest project runs, and which of them `npm test` leaves to `npm run test:more`.
// Each pattern is a regular expression for the start of a path in the project's folder.

const EVERY_FILE = [''];

const IN_EVERY_ENGINE = [
  'webPage',
  'webSheets',
  'sun',
  'ui\\.',
  'transitions\\.',
  'nativeWeb',
  'neighbour',
  'servers',
  'settings',
  'styled',
  'window',
];

/** `only` defaults to every file of the folder. A file that is not in `more` runs in `npm test`. */
const PROJECTS = {
  ios: {
    folder: 'native',
    more: [
      'integrations/(expoRouter|materialYou)',
      'released',
      'styled/expo',
      'transitions/drawing',
    ],
  },
  android: { folder: 'native', more: EVERY_FILE },
  node: { folder: 'node', more: [] },
  hermes: { folder: 'hermes', more: [] },
  'hermes-android': { folder: 'hermes', more: EVERY_FILE },
  browser: {
    folder: 'browser',
    more: [
      'auditReport',
      'besideRestyle',
      'example',
      'expo',
      'fidelity',
      'importedValues',
      'integrations',
      'neighbour',
      'settings',
      'setUps',
      'sheetScenarios',
      'storybook',
      'sun',
      'transitions',
      'uiGallery',
    ],
  },
  package: {
    folder: 'package',
    more: ['adopt/types', 'docs', 'example', 'generatedThemes', 'oldTypes', 'released', 'worklets'],
  },
  firefox: { folder: 'browser', only: IN_EVERY_ENGINE, more: EVERY_FILE },
  webkit: { folder: 'browser', only: IN_EVERY_ENGINE, more: EVERY_FILE },
  'previous-ios': {
    folder: 'native',
    only: ['engine/(os|hiddenScreens|sheet)', 'integrations/deferredScreens', 'ui/realWrappers'],
    more: EVERY_FILE,
  },
  'previous-hermes': { folder: 'hermes', more: EVERY_FILE },
  'previous-browser': {
    folder: 'browser',
    only: ['ui\\.', 'nativeWeb', 'servers', 'sheetScenarios', 'styled'],
    more: EVERY_FILE,
  },
};

const anyOf = (patterns) => (patterns.length ? patterns.join('|') : '(?!)');

/**
 * Matches a project's files in one `part` of the tests: 'quick', 'more' or 'all'. The first two are
 * one condition and its opposite, so every file is in exactly one of them.
 */
function filesOf(project, part) {
  const { folder, only = EVERY_FILE, more } = PROJECTS[project];
  const inPart = { quick: `(?!${anyOf(more)})`, more: `(?=${anyOf(more)})`, all: '' }[part];
  return `/test/${folder}/(?=${anyOf(only)})${inPart}.*\\.test\\.tsx?$`;
}

module.exports = { PROJECTS, filesOf };
