import { Screen, Text } from 'react-native-livery/ui';
import { flat, hosts, show } from './support';

jest.mock('react-native-safe-area-context', () => {
  throw new Error('Cannot find module');
});

test('Screen is a plain view where react-native-safe-area-context is not installed', () => {
  show(
    <Screen>
      <Text>content</Text>
    </Screen>,
  );
  expect(hosts().map(({ type }) => type)).toEqual(['View', 'Text']);
  expect(flat(hosts()[0]!).flex).toBe(1);
});
