const { execFile } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { hermesTool } = require('./hermesTool.cjs');

const run = promisify(execFile);
const testFolder = path.join(__dirname, '../..');
const phone = path.join(__dirname, '../phone');
const cache = path.join(testFolder, '../.cache/hermes');
const entries = path.join(cache, 'entries');
const metro = path.join(__dirname, 'metro.cjs');

const hashOf = (parts) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest('hex');
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file) : '');

/** Changes whenever one of the files that went into a build does. */
function fingerprint(build) {
  const files = JSON.parse(String(read(path.join(build, 'files.json'))) || '[]');
  return hashOf([__filename, metro, ...files].map(read));
}

/** Makes `app.hbc`, and the empty segment `app.hbc.1` that `launch.cjs` sends its messages in. */
async function compile(build) {
  const write = (name, text) => fs.writeFileSync(path.join(build, name), text);
  const app = read(path.join(build, 'app.js'));
  // Calls come once the bundle has run, since Metro treats a require() otherwise until then.
  write(
    'app.js',
    `globalThis.loadMessage = () => loadSegment(require.context, 1); ${app}\nserve();`,
  );
  write('message.js', '');
  write('metadata.json', JSON.stringify({ segments: { 0: ['app.js'], 1: ['message.js'] } }));
  const flags = ['-w', '-O', '-g1', '-commonjs', '-emit-binary'];
  await run(hermesTool('hermesc'), [...flags, '-out', path.join(build, 'app.hbc'), build]);
}

/**
 * Makes a release build of `source`, as Metro and Hermes do for a phone, and returns its folder.
 * The last build is used again while none of its files has changed.
 *
 * @param source A module, whose relative imports start at the folder `options.from`.
 * @param options.packagesIn The app whose Metro, React Native and Livery are used.
 * @param options.folders More folders that the module may import from.
 */
async function bundle(source, options) {
  const { platform, from, dev = false, packagesIn = testFolder, folders = [] } = options;
  const name = hashOf([JSON.stringify([source, platform, from, dev, packagesIn])]).slice(0, 16);
  const build = path.join(cache, name);
  const isFresh = () => String(read(path.join(build, 'stamp'))) === fingerprint(build);
  if (isFresh()) return build;

  // Two tests may make the same build at once, so each works in a folder of its own.
  fs.mkdirSync(entries, { recursive: true });
  const draft = fs.mkdtempSync(`${build}-`);
  try {
    const entry = path.join(entries, `${name}.js`);
    const file = (module) => JSON.stringify(path.join(phone, module));
    // The phone comes first, since React Native looks for it as it loads.
    const text = `import ${file('start')};\n${source}\nglobalThis.serve = () => require(${file('port')}).serve(exports);`;
    fs.writeFileSync(path.join(draft, 'entry.js'), text);
    fs.renameSync(path.join(draft, 'entry.js'), entry);
    const watched = [entries, phone, path.join(packagesIn, 'node_modules'), ...folders];
    const job = { entry, draft, platform, dev, from, packagesIn, watched, cache };
    await run(process.execPath, [metro, JSON.stringify(job)]);
    await compile(draft);
    fs.writeFileSync(path.join(draft, 'stamp'), fingerprint(draft));
    if (!isFresh()) {
      fs.rmSync(build, { recursive: true, force: true });
      fs.renameSync(draft, build);
    }
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return build;
}

module.exports = { bundle };
