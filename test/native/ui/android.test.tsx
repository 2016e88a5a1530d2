// What Android draws otherwise than iOS. Each test also says what iOS keeps.
import { screen } from '@testing-library/react-native';
import { Platform } from 'react-native';
import { extendTheme } from 'react-native-livery';
import { toNavigationTheme, toPaperTheme } from 'react-native-livery/bridges';
import { createMaterialTheme } from 'react-native-livery/material';
import { Button, Card, Slider, Text, TextInput, TextScope } from 'react-native-livery/ui';
import { flat, hosts, light, show, styleOf } from './support';

const isAndroid = Platform.OS === 'android';
const face = (name?: string) => (isAndroid ? `sans-serif${name ? `-${name}` : ''}` : 'System');

afterEach(() => jest.restoreAllMocks());

describe("the system's font is named by its weight", () => {
  test.each([
    ['a button', <Button>word</Button>, 'medium'],
    ["a field's label", <TextInput label="word" />, 'medium'],
    ['a variant of weight 600', <Text variant="defaultSemiBold">word</Text>, 'medium'],
    ['a weight of its own', <Text style={{ fontWeight: 500 }}>word</Text>, 'medium'],
    ['a light weight', <Text style={{ fontWeight: '300' }}>word</Text>, 'light'],
    [
      'an inherited weight',
      <TextScope style={{ fontWeight: '600' }}>
        <Text>word</Text>
      </TextScope>,
      'medium',
    ],
    ['a label made regular', <Button labelStyle={{ fontWeight: '400' }}>word</Button>, undefined],
    ['bold', <Text variant="title">word</Text>, undefined],
  ])('%s', (_, element, name) => {
    show(element);
    expect(styleOf('word').fontFamily).toBe(face(name));
  });

  test("a weight in a field's style", () => {
    show(<TextInput testID="field" style={{ fontWeight: '500' }} />);
    expect(flat(screen.getByTestId('field')).fontFamily).toBe(face('medium'));
  });

  test('in the tokens and the bridges', () => {
    expect(light.typography.labelLarge.fontFamily).toBe(face('medium'));
    expect(createMaterialTheme('teal').dark.typography.titleSmall.fontFamily).toBe(face('medium'));
    expect(toPaperTheme(light, 'light').fonts.titleMedium.fontFamily).toBe(face('medium'));
    const { fonts } = toNavigationTheme(light, 'light');
    expect(Object.values(fonts).map(({ fontFamily }) => fontFamily)).toEqual(
      [undefined, 'medium', 'medium', undefined].map(face),
    );
  });

  test.each([
    [{ fonts: { sans: 'Inter' } }, 'Inter'],
    [{ typography: { labelLarge: { fontWeight: '400' } } }, face()],
  ] as const)('and follows the patch %j', (patch, family) => {
    show(<Button>word</Button>, { light: extendTheme(light, patch) });
    expect(styleOf('word').fontFamily).toBe(family);
  });
});

test.each([26, 27, 28])('at API level %i an elevated card has a shadow that is drawn', (level) => {
  jest.spyOn(Platform, 'Version', 'get').mockReturnValue(level);
  const needsElevation = isAndroid && level < 28;
  show(<Card testID="card" />, { light: { elevation: { level1: { boxShadow: '0 1px red' } } } });
  expect(flat(screen.getByTestId('card')).elevation).toBe(needsElevation ? 1 : undefined);
  const { level3 } = createMaterialTheme(`#0000${level}`).light.elevation;
  expect((level3 as { elevation?: number }).elevation).toBe(needsElevation ? 6 : undefined);
});

test("a field's label is hidden from screen readers by props that every version heeds", () => {
  show(<TextInput label="Name" />);
  expect(screen.getByText('Name', { includeHiddenElements: true }).props).toMatchObject({
    accessibilityElementsHidden: true,
    importantForAccessibility: 'no-hide-descendants',
  });
});

describe("for a transition's picture, which clips nothing", () => {
  test("a button's pressed layer has the button's corners", () => {
    show(<Button style={() => ({ borderTopLeftRadius: 3 })}>word</Button>);
    const layer = hosts()
      .map(flat)
      .find((style) => style?.position === 'absolute')!;
    expect([layer.borderRadius, layer.borderTopLeftRadius]).toEqual(
      isAndroid ? [light.shape.full, 3] : [undefined, undefined],
    );
  });

  test("a slider's outer bars have the track's corners", () => {
    show(<Slider value={[0.2, 0.6]} />);
    const bars = hosts()
      .map(flat)
      .filter((style) => style?.flex === 1 && style.backgroundColor);
    const round = isAndroid ? 8 : undefined;
    expect(bars.map((bar) => [bar.borderTopStartRadius, bar.borderBottomEndRadius])).toEqual([
      [round, undefined],
      [undefined, undefined],
      [undefined, round],
    ]);
  });
});
