import { Slider } from 'react-native-livery/ui';
import { theming } from './appearance';

export const Hue = () => (
  <Slider
    aria-label="Hue"
    maximumValue={360}
    onValueChange={(hue) => theming.setTheme({ settings: { accent: `hsl(${hue}, 70%, 45%)` } })}
  />
);
