// What nativewindScreen.tsx must paint after each of its buttons, on a phone and on the web alike.
const light = {
  page: 'rgb(255, 255, 255)',
  solid: 'rgb(23, 23, 23)',
  half: 'rgba(23, 23, 23, 0.5)',
  label: 'rgb(250, 250, 250)',
  chart: 'rgb(231, 110, 80)',
  variant: 'rgb(255, 0, 0)',
  radius: 8,
};
const dark = {
  page: 'rgb(10, 10, 10)',
  solid: 'rgb(250, 250, 250)',
  half: 'rgba(250, 250, 250, 0.5)',
  label: 'rgb(23, 23, 23)',
  chart: 'rgb(38, 98, 217)',
  variant: 'rgb(0, 0, 255)',
  radius: 8,
};
const oceanLight = { ...light, solid: 'rgb(10, 126, 164)', half: 'rgba(10, 126, 164, 0.5)' };
const oceanDark = { ...dark, solid: 'rgb(125, 211, 252)', half: 'rgba(125, 211, 252, 0.5)' };
const screen = (root, inverse) => ({ root, inverse, twice: root });

module.exports = {
  atFirst: screen(light, dark),
  afterPressing: {
    Dark: screen(dark, light),
    Ocean: screen(oceanDark, oceanLight),
    Square: screen({ ...oceanDark, radius: 0 }, { ...oceanLight, radius: 0 }),
  },
};
