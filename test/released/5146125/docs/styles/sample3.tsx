import { Pressable } from 'react-native';
import { createTheming } from 'react-native-livery';

const { withDefaultProps } = createTheming({
  light: { components: { Tile: { hitSlop: 8, style: { padding: 12 } } } },
});

export const Tile = withDefaultProps('Tile', Pressable);
