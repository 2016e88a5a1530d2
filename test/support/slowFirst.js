const Sequencer = require('@jest/test-sequencer').default;

/** Short files that build an app or run a compiler. The rig's other files find its build ready. */
const SLOW =
  /worklets|[\\/]example|setUps|hermes.wrappers|[\\/]expoNewest|[tT]ypes|docs|released|generatedThemes/;

/** On a first run Jest goes by file size, and would end with one core waiting for a build. */
module.exports = class extends Sequencer {
  sort(tests) {
    const isSlow = ({ path, context }) => SLOW.test(path.slice(context.config.rootDir.length));
    return super.sort(tests).sort((a, b) => isSlow(b) - isSlow(a));
  }
};
