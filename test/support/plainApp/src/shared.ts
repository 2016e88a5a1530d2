import { StyleSheet } from 'react-native';
import { Colors } from './colors';

export const shared = StyleSheet.create({
  screen: { flex: 1, gap: 14, padding: 20, backgroundColor: '#f3f5f7' },
  card: {
    overflow: 'hidden',
    borderRadius: 14,
    borderWidth: 1,
    borderColor: Colors.grey.line,
    backgroundColor: Colors.white,
  },
});
