const { findProgram } = require('./programs.cjs');

/** The browsers besides Chromium: the programs that each needs, and Debian's packages of them. */
const ENGINES = {
  firefox: { title: 'Firefox', needs: { 'firefox-esr': 'firefox-esr', Xvfb: 'xvfb' } },
  webkit: {
    title: 'WebKit',
    needs: {
      WebKitWebDriver: 'webkit2gtk-driver',
      Xvfb: 'xvfb',
      xsettingsd: 'xsettingsd',
      xdotool: 'xdotool',
    },
  },
};

const missingPackages = (engine) =>
  Object.entries(ENGINES[engine].needs).flatMap(([name, from]) => (findProgram(name) ? [] : from));

/** The program that starts an engine, if this machine has all that it needs. */
const findEngine = (engine) =>
  missingPackages(engine).length ? undefined : findProgram(Object.keys(ENGINES[engine].needs)[0]);

/** The engines that cannot run here, and the packages that they lack. */
function missingEngines() {
  const engines = Object.keys(ENGINES).filter((engine) => !findEngine(engine));
  return {
    titles: engines.map((engine) => ENGINES[engine].title).join(' and '),
    packages: [...new Set(engines.flatMap(missingPackages))],
  };
}

module.exports = { findEngine, missingEngines };
