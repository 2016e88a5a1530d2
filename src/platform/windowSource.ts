import { Dimensions } from 'react-native';
import type { WindowSource } from '../core/store/viewport';

export const windowSource: WindowSource = {
  read: () => Dimensions.get('window'),
  connect: (onChange) => void Dimensions.addEventListener('change', onChange),
};
