const path = require('node:path');

const previous = path.join(__dirname, 'previous');

module.exports = {
  overrides: [
    { exclude: previous, presets: [require.resolve('@react-native/babel-preset')] },
    // The preset writes imports of React Native's internals, so each version needs its own.
    { include: previous, presets: ['./previous/node_modules/@react-native/babel-preset'] },
    {
      // React Native has no worklets of its own, and is most of what there is to compile.
      exclude: /node_modules[\\/]@?react-native[\\/]/,
      plugins: [require.resolve('react-native-worklets/plugin')],
    },
  ],
};
