// How they compare with Restyle's is in the projects `hermes` and `browser`.
import { render } from '@testing-library/react-native';
import type { ReactElement } from 'react';
import { PlatformColor } from 'react-native';
import { createTheming } from 'react-native-livery';
import { createStyled } from 'react-native-livery/styled';
import { propsOf, start, styleOf } from './support';

test('an unknown token, variant or breakpoint throws, naming the valid ones', () => {
  const { Box, Text, show } = start({ colors: { text: 'red', brand: { 500: 'blue' } } });
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const throws = (element: ReactElement, message: string) =>
    expect(() => show(element)).toThrow(message);
  throws(
    <Box px={'huge' as never} />,
    'unknown px "huge". Use one of "sm", "md", which theme.spacing has, or give the value in style.',
  );
  throws(<Box padding={7 as never} />, 'unknown padding 7.');
  throws(<Box bg={'brand' as never} />, 'unknown bg "brand". Use one of "text", which');
  throws(<Box bg={'constructor' as never} />, 'unknown bg "constructor".');
  throws(<Box padding={{ phone: 'sm' } as never} />, 'unknown breakpoint "phone". Use one of');
  throws(<Text variant={'title' as never} />, 'the theme has no textVariants');
});

test('a group that the theme lacks takes values as they are, and 0 needs no token', () => {
  const { Box, show } = start();
  show(<Box testID="it" zIndex={3} margin={0 as never} padding={undefined} />);
  expect(styleOf()).toEqual({ zIndex: 3, margin: 0 });
  expect(propsOf()).not.toHaveProperty('zIndex');
});

test('Text and TextInput add only the colour, and text inside text keeps its parent’s', async () => {
  const { Box, Text, TextInput, show, toggle } = start();
  show(
    <Text testID="it">
      <Text testID="nested" />
      <Text testID="coloured" color="primary" />
      <Box>
        <Text testID="in box" />
        <TextInput testID="input" />
      </Box>
    </Text>,
  );
  await toggle();
  expect(['it', 'nested', 'coloured', 'in box', 'input'].map((id) => styleOf(id))).toEqual([
    { color: 'white' },
    {},
    { color: 'cyan' },
    { color: 'white' },
    { color: 'white' },
  ]);
});

test.each([
  ['primary', 'blue'],
  ['#123456', '#123456'],
  [PlatformColor('label'), PlatformColor('label')],
])('textVariants.defaults.color %p outranks colors.text', (color, shown) => {
  const { Text, TextInput, show } = start({ textVariants: { defaults: { color, margin: 3 } } });
  show(
    <>
      <Text testID="it" />
      <TextInput testID="input" />
    </>,
  );
  expect([styleOf(), styleOf('input')]).toEqual([{ color: shown, margin: 3 }, { color: shown }]);
});

test('in a theme with no colour for text, Text has none', () => {
  const { Text } = createStyled(createTheming({ light: { colors: { text: { body: 'red' } } } }));
  render(<Text testID="it" />);
  expect(styleOf()).toEqual({});
});

test('a factory does not run again for a new measure, or a new object of the same breakpoints', () => {
  const { Box, styled, show } = start();
  const factory = jest.fn(() => ({ height: 4 }));
  const Bar = styled(Box, factory);
  const bar = (width: number) => <Bar testID="it" width={width} p={{ compact: 'sm' }} />;
  const { rerender } = show(bar(0));
  for (let width = 1; width <= 50; width++) rerender(bar(width));
  expect(styleOf()).toEqual({ height: 4, width: 50, padding: 4 });
  expect(factory).toHaveBeenCalledTimes(1);
});
