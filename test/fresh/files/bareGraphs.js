// Prints, for each entry point named, the files that Metro takes in for it.
const fs = require('node:fs');
const path = require('node:path');
const Metro = require('metro');

(async () => {
  const config = { ...(await Metro.loadConfig()), reporter: { update() {} } };
  const graphs = {};
  for (const name of process.argv.slice(2)) {
    const entry = path.resolve('entries', `${name}.js`);
    const graph = await Metro.buildGraph(config, { entries: [entry], platform: 'ios', dev: false });
    graphs[name] = [...graph.dependencies.keys()];
  }
  fs.writeFileSync('graphs.json', JSON.stringify(graphs));
})();
