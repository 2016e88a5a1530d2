module.exports = {
  presets: [require.resolve('@react-native/babel-preset')],
  plugins: [require.resolve('react-native-worklets/plugin')],
};
