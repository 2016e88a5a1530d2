import { ActivityIndicator } from 'react-native';
import { useTheme } from './theme';

export const Spinner = () => (
  <ActivityIndicator color={useTheme((theme) => theme.colors.primary)} />
);
