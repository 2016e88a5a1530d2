import { act, render, screen } from '@testing-library/react-native';
import { memo, Profiler } from 'react';
import { Platform, PlatformColor, View as PlainView } from 'react-native';
import { contrastRatio } from 'react-native-livery/color';
import {
  Card,
  Screen,
  Slider,
  Text,
  TextScope,
  View,
  type TextVariant,
} from 'react-native-livery/ui';
import { device } from '../../support/device';
import { dark, expectFailure, flat, light, show, styleOf } from './support';

test('with no provider, text takes the standard palette and follows the OS', () => {
  render(<Text>Words</Text>);
  expect(styleOf('Words')).toEqual({
    ...light.typography.bodyLarge,
    color: light.colors.onBackground,
  });
  device.setScheme('dark');
  expect(styleOf('Words').color).toBe(dark.colors.onBackground);
});

test('each variant has its type style, and the large ones are headings', () => {
  const aliases = ['default', 'defaultSemiBold', 'title', 'subtitle', 'link'];
  const variants = [...Object.keys(light.typography), ...aliases] as TextVariant[];
  show(
    <>
      {variants.map((variant) => (
        <Text key={variant} variant={variant}>
          {variant}
        </Text>
      ))}
    </>,
  );
  for (const [variant, style] of Object.entries(light.typography)) {
    expect(styleOf(variant)).toMatchObject(style);
  }
  expect(styleOf('defaultSemiBold')).toMatchObject({ fontSize: 16, fontWeight: '600' });
  expect(styleOf('title')).toMatchObject({ fontSize: 32, fontWeight: '700' });
  expect(styleOf('link')).toMatchObject({
    color: light.colors.primary,
    textDecorationLine: 'underline',
  });
  expect(screen.getAllByRole('header').map(({ props }) => props.children)).toEqual([
    ...variants.filter((name) => /^(display|headline)/.test(name)),
    'titleLarge',
    'title',
    'subtitle',
  ]);
});

test("React Native's other forms of a colour work too: a number, and null for none", () => {
  show(
    <>
      <Text color={0x123456ff}>number</Text>
      <View background={0x000000ff}>
        <Text color={null}>on black</Text>
      </View>
      <View background={null}>
        <Text>on nothing</Text>
        <Slider containerColor={null} contentColor={null} inactiveTrackColor={null} />
      </View>
    </>,
  );
  expect(['number', 'on black', 'on nothing'].map((words) => styleOf(words).color)).toEqual([
    '#123456ff',
    '#ffffff',
    light.colors.onBackground,
  ]);
  expectFailure(<Text color={-1} />, /colour role/);
  expectFailure(<Text color="LinkText" />, /colour role/);
});

test('a colour is a role or a colour, and lightColor and darkColor each hold in one scheme', async () => {
  const native = PlatformColor('label');
  const { choose } = show(
    <TextScope style={{ color: 'teal' }}>
      <Text color="error">role</Text>
      <Text color={native}>native</Text>
      <Text color="#123456" darkColor="primary">
        both
      </Text>
      <Text lightColor="red">one</Text>
    </TextScope>,
  );
  const colors = () => ['role', 'native', 'both', 'one'].map((words) => styleOf(words).color);
  expect(colors()).toEqual([light.colors.error, native, '#123456', 'red']);
  await choose({ mode: 'dark' });
  expect(colors()).toEqual([dark.colors.error, native, dark.colors.primary, 'teal']);
});

test('a wrong variant or role gets an error that lists the valid ones', () => {
  expectFailure(<Text variant={'h1' as never} />, /variant "h1".*"displayLarge".*"link"/);
  expectFailure(<Text color="primry" />, /role "primry".*"primary".*or a colour/);
  expectFailure(<Text darkColor="primry" />, /role "primry"/);
  expectFailure(<View background="card" />, /role "card".*"surfaceContainer"/);
  expectFailure(<Card variant={'flat' as never} />, /"flat".*"elevated", "filled", "outlined"/);
});

describe('the cascade', () => {
  test('passes through views, the nearest winning, and carries inheritable properties only', () => {
    const box = {
      margin: 9,
      backgroundColor: 'pink',
      opacity: 0.5,
      textAlignVertical: 'top',
    } as const;
    show(
      <TextScope style={[{ color: 'red', fontSize: 20, lineHeight: 30, textAlign: 'center' }, box]}>
        <PlainView>
          <View>
            <TextScope style={{ color: 'blue', fontStyle: 'italic', fontSize: undefined }}>
              <Text style={{ fontWeight: '700' }}>deep</Text>
            </TextScope>
          </View>
        </PlainView>
      </TextScope>,
    );
    expect(styleOf('deep')).toEqual({
      ...light.typography.bodyLarge,
      color: 'blue',
      fontSize: 20,
      lineHeight: 30,
      textAlign: 'center',
      fontStyle: 'italic',
      fontWeight: '700',
    });
  });

  test('a variant displaces an inherited size, but not the font or the colour', () => {
    show(
      <TextScope style={{ fontSize: 40, fontFamily: 'Lora', color: 'red' }}>
        <Text variant="labelSmall">small</Text>
      </TextScope>,
    );
    expect(styleOf('small')).toEqual({
      ...light.typography.labelSmall,
      fontFamily: 'Lora',
      color: 'red',
    });
  });

  test("nested text keeps its parent's size and colour, and is no second heading", () => {
    show(
      <Text variant="headlineSmall" color="tertiary" style={{ padding: 4 }}>
        A <Text>plain</Text> <Text variant="link">link</Text> <Text variant="title">large</Text>
      </Text>,
    );
    expect(styleOf('plain')).toEqual({
      ...light.typography.headlineSmall,
      color: light.colors.tertiary,
    });
    expect(styleOf('link')).toMatchObject({ fontSize: 24, color: light.colors.primary });
    expect(screen.getAllByRole('header')).toHaveLength(1);
  });

  test("a size of its own is not clipped by the theme's line height", () => {
    show(<Text style={{ fontSize: 48 }}>big</Text>);
    expect(styleOf('big').lineHeight).toBeUndefined();
  });

  test('a scope that says the same again renders no text', () => {
    const onRender = jest.fn();
    const Below = memo(() => (
      <Profiler id="" onRender={onRender}>
        <Text>still</Text>
      </Profiler>
    ));
    const tree = (color: string) => (
      <TextScope style={{ color }}>
        <Below />
      </TextScope>
    );
    show(tree('red'));
    screen.rerender(tree('red'));
    expect(onRender).toHaveBeenCalledTimes(1);
    screen.rerender(tree('blue'));
    expect(styleOf('still').color).toBe('blue');
  });

  test('logStyle says where each property came from', () => {
    const log = jest.spyOn(console, 'log').mockImplementation(() => {});
    show(
      <View background="primary" testID="hero">
        <TextScope style={{ fontStyle: 'italic' }}>
          <Text logStyle variant="titleMedium" style={{ margin: 2 }}>
            logged
          </Text>
        </TextScope>
      </View>,
    );
    expect(log).toHaveBeenCalledTimes(1);
    expect(log.mock.calls[0]![0].split('\n  ')).toEqual(
      expect.arrayContaining([
        'color: "#ffffff" from View #hero background',
        expect.stringMatching(/^fontFamily: .* from the theme$/),
        'fontSize: 16 from its own variant "titleMedium"',
        'fontStyle: "italic" from TextScope style',
        'margin: 2 from its own style',
      ]),
    );
    log.mockRestore();
  });
});

test('bold text holding italic text gets the bold-italic file', () => {
  const Inter = {
    400: { normal: 'Inter-Regular', italic: 'Inter-Italic' },
    700: { normal: 'Inter-Bold', italic: 'Inter-BoldItalic' },
  };
  show(
    <>
      <Text variant="title">heading</Text>
      <Text testID="bold" style={{ fontWeight: 'bold' }}>
        <Text style={{ fontStyle: 'italic' }}>both</Text>
        <Text style={{ fontFamily: 'Menlo' }}>other</Text>
      </Text>
    </>,
    { light: { fonts: { sans: 'Inter' }, fontFiles: { Inter } } },
  );
  expect(styleOf('heading')).toMatchObject({ fontFamily: 'Inter-Bold', fontWeight: 'normal' });
  expect(flat(screen.getByTestId('bold')).fontFamily).toBe('Inter-Bold');
  expect(styleOf('both')).toMatchObject({
    fontFamily: 'Inter-BoldItalic',
    fontWeight: 'normal',
    fontStyle: Platform.OS === 'android' ? 'normal' : 'italic',
  });
  expect(styleOf('other')).toMatchObject({ fontFamily: 'Menlo', fontWeight: 'bold' });
});

test("the theme's defaults for Text are the root of the cascade", () => {
  const defaults = {
    variant: 'bodySmall',
    color: 'tertiary',
    maxFontSizeMultiplier: 2,
    style: { fontStyle: 'italic' },
  };
  show(
    <Screen>
      <Text>usual</Text>
      <Text variant="titleLarge" color="error" maxFontSizeMultiplier={3}>
        a <Text>nested</Text>
      </Text>
      <View background="primary">
        <Text>on primary</Text>
      </View>
    </Screen>,
    { light: { ...light, components: { Text: defaults } } },
  );
  expect(styleOf('usual')).toMatchObject({
    fontSize: 12,
    color: light.colors.tertiary,
    fontStyle: 'italic',
  });
  expect(screen.getByText('usual').props.maxFontSizeMultiplier).toBe(2);
  expect(screen.getByRole('header').props.maxFontSizeMultiplier).toBe(3);
  expect(styleOf('nested')).toMatchObject({ fontSize: 22, color: light.colors.error });
  expect(styleOf('on primary').color).toBe(light.colors.onPrimary);
});

describe('text on a background', () => {
  test('is readable on every role', () => {
    const roles = Object.keys(light.colors);
    show(
      <>
        {roles.map((role) => (
          <View key={role} background={role}>
            <Text>{role}</Text>
          </View>
        ))}
      </>,
    );
    for (const [role, color] of Object.entries(light.colors)) {
      expect([role, contrastRatio(styleOf(role).color as string, color) >= 4.5]).toEqual([
        role,
        true,
      ]);
    }
    expect(styleOf('errorContainer').color).toBe(light.colors.onErrorContainer);
    expect(styleOf('inverseSurface').color).toBe(light.colors.inverseOnSurface);
  });

  test('follows lightColor and darkColor', async () => {
    const { choose } = show(
      <Screen background="primary">
        <View lightColor="#000040" testID="view">
          <Text>words</Text>
        </View>
      </Screen>,
    );
    const paints = () => [flat(screen.getByTestId('view')).backgroundColor, styleOf('words').color];
    expect(paints()).toEqual(['#000040', '#ffffff']);
    await choose({ mode: 'dark' });
    expect(paints()).toEqual(['transparent', dark.colors.onPrimary]);
  });

  test('takes the theme of a scope that lies between', () => {
    const { ThemeScope } = show(<></>);
    screen.rerender(
      <Screen>
        <ThemeScope scheme="inverse">
          <Text>flipped</Text>
        </ThemeScope>
      </Screen>,
    );
    expect(styleOf('flipped').color).toBe(dark.colors.onBackground);
  });
});

test('a Text goes on following switches after its defaults gain a function', async () => {
  const { updateTheme, toggleTheme } = show(<Text variant="bodySmall">Words</Text>);
  act(() => updateTheme({ components: { Text: { onLayout: () => {} } } }));
  await act(() => toggleTheme());
  expect(styleOf('Words').color).toBe(dark.colors.onBackground);
});
