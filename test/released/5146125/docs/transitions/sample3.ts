import { shapeReveal } from 'react-native-livery/transitions';

export const logoReveal = shapeReveal({
  shape: 'M16 113 55 48l25 41 15-16 33 40zM94 31a18 18 0 1 0 0 36 18 18 0 0 0 0-36z',
});
