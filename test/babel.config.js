module.exports = {
  presets: [require.resolve('@react-native/babel-preset')],
  overrides: [
    {
      // React Native has no worklets of its own, and is most of what there is to compile.
      exclude: /node_modules[\\/]@?react-native[\\/]/,
      plugins: [require.resolve('react-native-worklets/plugin')],
    },
  ],
};
