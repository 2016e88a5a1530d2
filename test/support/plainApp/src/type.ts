import type { TextStyle } from 'react-native';
import { Colors } from './colors';

export const heading: TextStyle = { fontSize: 28, fontWeight: '700', color: '#14202a' };
export const note: TextStyle = { fontSize: 13, color: Colors.grey.note };
