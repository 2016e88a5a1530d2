const { transformSync } = require('esbuild');

module.exports = {
  process(source, sourcefile) {
    const loader = /\.(tsx?)$/.exec(sourcefile)?.[1] ?? 'jsx';
    return transformSync(source, {
      sourcefile,
      loader,
      format: 'cjs',
      jsx: 'automatic',
      target: 'node20',
      sourcemap: true,
    });
  },
};
