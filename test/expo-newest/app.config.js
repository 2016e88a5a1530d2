module.exports = {
  name: 'newest',
  scheme: 'newest',
  userInterfaceStyle: 'automatic',
  web: { output: process.env.WEB_OUTPUT ?? 'static' },
  plugins: ['expo-router'],
};
