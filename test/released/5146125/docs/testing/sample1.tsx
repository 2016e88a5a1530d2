import { render, screen } from '@testing-library/react-native';
import { Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { forEachLook, memoryStorage } from 'react-native-livery/testing';
import { dark, light, theming, useTheme } from './theme';

const Title = () => <Text style={{ color: useTheme().colors.text }}>Title</Text>;

test('the title follows every look', () => {
  forEachLook(theming, (look, theme) => {
    render(<Title />);
    expect(screen.getByText('Title')).toHaveStyle({ color: theme.colors.text });
    screen.unmount();
  });
});

test('a stored choice is used', () => {
  const storage = memoryStorage({ livery: '{"v":1,"mode":"dark"}' });
  expect(createTheming({ light, dark, storage }).getState().scheme).toBe('dark');
});
