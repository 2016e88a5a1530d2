import type { GestureResponderEvent } from 'react-native';
import type { Transition } from 'react-native-livery';
import {
  circularReveal,
  dissolve,
  fade,
  pixelize,
  shapeReveal,
  slide,
  split,
  wipe,
} from 'react-native-livery/transitions';
import type { IconName } from '../Icon';

/** The mountains and the sun of the app's logo. */
const LOGO = 'M16 113 55 48l25 41 15-16 33 40zM94 31a18 18 0 1 0 0 36 18 18 0 0 0 0-36z';

export interface Settings {
  origin: GestureResponderEvent;
  inverted: boolean;
  duration: number | undefined;
}

interface Demo {
  label: string;
  icon: IconName;
  make(settings: Settings): Transition;
}

export const demos: Demo[] = [
  { label: 'Fade', icon: 'contrast', make: ({ duration }) => fade({ duration }) },
  { label: 'Circle', icon: 'radio-button-on', make: circularReveal },
  {
    label: 'Wipe',
    icon: 'arrow-forward',
    make: ({ duration, inverted }) => wipe({ duration, direction: inverted ? 'left' : 'right' }),
  },
  {
    label: 'Slide',
    icon: 'arrow-up',
    make: ({ duration, inverted }) => slide({ duration, direction: inverted ? 'down' : 'up' }),
  },
  { label: 'Split', icon: 'code', make: ({ duration, inverted }) => split({ duration, inverted }) },
  { label: 'Pixelize', icon: 'grid', make: ({ duration }) => pixelize({ duration }) },
  { label: 'Dissolve', icon: 'sparkles', make: ({ duration }) => dissolve({ duration }) },
  { label: 'Heart', icon: 'heart', make: (how) => shapeReveal({ ...how, shape: 'heart' }) },
  { label: 'Star', icon: 'star', make: (how) => shapeReveal({ ...how, shape: 'star' }) },
  {
    label: 'Logo',
    icon: 'image',
    make: ({ duration, inverted }) => shapeReveal({ duration, inverted, shape: LOGO }),
  },
];
