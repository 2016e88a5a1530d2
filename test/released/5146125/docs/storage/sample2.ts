import AsyncStorage from '@react-native-async-storage/async-storage';
import { createTheming } from 'react-native-livery';
import { dark, light } from './theme';

export const theming = createTheming({
  light,
  dark,
  storage: AsyncStorage,
  storageKey: 'appearance',
  // The old code stored {"currentTheme":"automatic"}.
  migrate: (old) => ({ mode: old.currentTheme === 'automatic' ? 'system' : old.currentTheme }),
});
