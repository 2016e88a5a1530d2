import { auditContrast } from 'react-native-livery/color';
import { dark, light } from './theme';

test('the theme is readable', () => {
  expect(auditContrast({ light, dark })).toEqual([]);
});
