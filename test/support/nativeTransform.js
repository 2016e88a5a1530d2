// Babel takes most of the time of a first run of the native tests. This gives iOS and Android one
// cache, where Jest would keep one each, and spares Babel what does not need it.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('./esbuildTransform');

const here = (file) => path.join(__dirname, '..', file);
const babel = require('babel-jest').default.createTransformer({
  configFile: here('babel.config.js'),
});

/**
 * Packages with no Flow, which need only their types dropped and their imports rewritten. Their
 * worklets are ordinary functions here, where there is one thread. Livery's own go through Babel.
 */
const PLAIN =
  /node_modules[\\/](@material|culori|immer|@reduxjs|react-redux|@react-navigation|standard-navigation|@shopify|react-native-(paper|reanimated|screens|worklets))[\\/]/;

const hashOf = (...parts) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest('hex');
const tools = hashOf(
  ...[__filename, here('babel.config.js'), here('package-lock.json')].map((file) =>
    fs.readFileSync(file),
  ),
);

const getCacheKey = (source, file, { instrument }) => hashOf(tools, source, file, `${instrument}`);

module.exports = {
  canInstrument: true,
  getCacheKey,
  process(source, file, options) {
    // Babel turns a native component's spec into code.
    if (PLAIN.test(file) && !source.includes('codegenNative')) return esbuild.process(source, file);
    const folder = path.join(options.config.cacheDirectory, 'livery-native');
    const kept = path.join(folder, getCacheKey(source, file, options));
    if (fs.existsSync(kept)) return JSON.parse(fs.readFileSync(kept, 'utf8'));
    const { code, map } = babel.process(source, file, options);
    // Written whole and then named, since another worker may be reading.
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(`${kept}.${process.pid}`, JSON.stringify({ code, map }));
    fs.renameSync(`${kept}.${process.pid}`, kept);
    return { code, map };
  },
};
