import { useRef, type ComponentRef } from 'react';
import { Animated, FlatList, Image, Pressable, View, type ViewProps } from 'react-native';
import { createTheming } from 'react-native-livery';
import { createStyled, type VariantsOf } from 'react-native-livery/styled';

const light = {
  colors: { text: '#000', card: '#fff', brand: { 500: '#00f' } },
  spacing: { sm: 4, md: 8, 2: 6 },
  borderRadii: { round: 99 },
  textVariants: { defaults: { color: 'text' }, title: { fontSize: 20 } },
  weight: '600',
};
const theming = createTheming({ light, dark: light, breakpoints: { phone: 0, tablet: 700 } });
const { styled, Box, Text, TextInput } = createStyled(theming);

const Chip = styled(Pressable, ({ colors, spacing }, { select }) => ({
  flexDirection: 'row',
  padding: select({ phone: spacing.sm, tablet: spacing.md }),
  hovered: { backgroundColor: colors.card },
  variants: {
    tone: { plain: {}, strong: { alignItems: 'center', pressed: { opacity: 0.8 } } },
    wide: { true: { alignSelf: 'stretch' } },
    level: { 1: {}, 2: {} },
  },
  compoundVariants: [
    { tone: 'strong', wide: true, style: { borderWidth: 2 } },
    { level: 2, style: { position: 'absolute', hovered: { top: 1 } } },
  ],
  defaultVariants: { tone: 'plain', wide: false },
}));
const Tag = styled(Chip, () => ({
  variants: { tone: { loud: {} } },
  defaultVariants: { tone: 'strong', level: 1 },
}));
// A token's `string` fits where only some strings do, as in a sheet.
const Bold = styled(Text, ({ weight }) => ({
  fontWeight: weight,
  variants: { variant: { huge: { fontWeight: weight } } },
}));
declare const Icon: (props: { name: 'a' | 'b'; color: string; style?: ViewProps['style'] }) => null;
const Glyph = styled(Icon, () => ({}), { props: ({ colors }) => ({ color: colors.text }) });
const Named = styled(Icon, () => ({}), { props: () => ({ name: 'a' }) });
const Moving = styled(Animated.View, () => ({ flex: 1 }));
const Picture = styled(Image, () => ({ resizeMode: 'cover' }));
const List = styled(FlatList<string>, () => ({ flex: 1 }));
export const tone: VariantsOf<typeof Tag>['tone'] = 'loud';
void Picture.getSize;

export function Right() {
  const view = useRef<ComponentRef<typeof View>>(null);
  const input = useRef<ComponentRef<typeof TextInput>>(null);
  input.current?.focus();
  return (
    <Box ref={view} p={{ phone: 'sm', tablet: 2 }} bg="card" borderRadius="round" zIndex={2}>
      <Chip
        ref={view}
        tone="strong"
        wide={false}
        level={2}
        style={({ pressed }) => pressed && {}}
      />
      <Tag tone="loud" wide />
      <Tag tone="plain" onPress={(event) => event.nativeEvent.pageX} />
      <Text variant={{ tablet: 'title' }} color="text" fontWeight="600" numberOfLines={1} />
      <Bold variant="huge" mt="sm" />
      <TextInput ref={input} onChangeText={(text) => text.length} />
      <Glyph name="a" />
      <Named color="red" />
      <Moving style={{ opacity: new Animated.Value(1) }} />
      <List data={['a']} renderItem={({ item }) => <Text>{item.toUpperCase()}</Text>} />
    </Box>
  );
}

export const wrongProps = [
  // @ts-expect-error not a value of the variant
  <Chip tone="loud" />,
  // @ts-expect-error not a variant
  <Chip size="big" />,
  // @ts-expect-error a boolean
  <Chip wide="true" />,
  // @ts-expect-error not a token
  <Box padding="huge" />,
  // @ts-expect-error a group of colours
  <Box bg="brand" />,
  // @ts-expect-error not a breakpoint
  <Box padding={{ compact: 'sm' }} />,
  // @ts-expect-error only Text has it
  <Box fontSize={3} />,
  // @ts-expect-error not a variant to choose
  <Text variant="defaults" />,
  // @ts-expect-error it has no default
  <Glyph />,
];

styled(View, () => ({
  flex: 1,
  // @ts-expect-error not a property
  colour: 'red',
}));
styled(View, () => ({
  hovered: {
    // @ts-expect-error not a property
    colour: 'red',
  },
}));
styled(View, () => ({
  variants: {
    tone: {
      plain: { flex: 1 },
      strong: {
        flex: 1,
        // @ts-expect-error not a property
        colour: 'red',
      },
    },
  },
}));
styled(View, () => ({
  variants: {
    tone: {
      strong: {
        pressed: {
          // @ts-expect-error not a direction
          flexDirection: 'across',
        },
      },
    },
  },
}));
styled(View, () => ({
  variants: { tone: { plain: {} } },
  defaultVariants: {
    // @ts-expect-error not a value
    tone: 'loud',
  },
}));
styled(View, () => ({
  variants: { tone: { plain: {} } },
  compoundVariants: [
    { tone: 'plain', style: { flex: 1 } },
    {
      // @ts-expect-error not a variant
      size: 'big',
      style: {},
    },
  ],
}));
styled(View, () => ({
  variants: { tone: { plain: {} } },
  compoundVariants: [
    { tone: 'plain', style: { flex: 1 } },
    {
      tone: 'plain',
      style: {
        // @ts-expect-error not a property
        colour: 'red',
      },
    },
  ],
}));
// @ts-expect-error not a name
styled(Icon, () => ({}), { props: () => ({ name: 'c' }) });
// @ts-expect-error not a prop
styled(Icon, () => ({}), { props: () => ({ color: 'red', tint: 'red' }) });
