// The Hermes rig runs release builds. This has React's development checks watch the same paths.
import { act, screen } from '@testing-library/react-native';
import { StrictMode } from 'react';
import * as Native from 'react-native';
import { Text, View } from 'react-native-livery/ui';
import { hosts, show } from './support';

jest.unmock('react-native/Libraries/Text/Text');
jest.unmock('react-native/Libraries/Components/View/View');
jest.mock('react-native/Libraries/Components/View/ViewNativeComponent', () => ({
  __esModule: true,
  default: 'RCTView',
}));

Object.assign(globalThis, { RN$Bridgeless: true });

test("going to React Native's wrappers and back breaks no rule of React's", async () => {
  const complaints = jest.spyOn(console, 'error');
  const tree = (props: object) => (
    <StrictMode>
      <View {...props}>
        <Text {...props}>plain</Text>
        <Text>
          <Text {...props}>nested</Text>
        </Text>
      </View>
    </StrictMode>
  );
  const { toggleTheme } = show(tree({}));
  for (const label of ['name', undefined, 'name']) {
    screen.rerender(tree(label ? { 'aria-label': label } : {}));
    await act(() => toggleTheme());
    expect(hosts().map(({ type, props }) => [type, props.accessibilityLabel])).toEqual([
      ['RCTView', label],
      ['RCTText', label],
      ['RCTText', undefined],
      ['RCTVirtualText', label],
    ]);
  }
  expect(screen.UNSAFE_queryAllByType(Native.Text)).toEqual([]);
  expect(complaints).not.toHaveBeenCalled();
});
