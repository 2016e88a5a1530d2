// What React Native's generated types and its old ones tell differently.
import { forwardRef, useRef, type ComponentRef } from 'react';
import * as Native from 'react-native';
import { createTheming, extendTheme } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import * as Ui from 'react-native-livery/ui';

const is = <Type,>(value: Type) => value;
const label = Native.PlatformColor('label');
const dynamic = Native.DynamicColorIOS({ light: '#000', dark: '#fff' });

// Refs
export function Refs() {
  const view = useRef<ComponentRef<typeof Native.View>>(null);
  const input = useRef<ComponentRef<typeof Ui.TextInput>>(null);
  const scroller = useRef<ComponentRef<typeof Native.ScrollView>>(null);
  input.current?.clear();
  is<ComponentRef<typeof Native.TextInput> | null>(input.current);
  return [
    <Ui.View ref={view} />,
    <Ui.Card ref={view} />,
    <Ui.Button ref={view} />,
    <Ui.Slider ref={view} />,
    <Ui.ThemePicker ref={view} />,
    <Ui.Screen ref={view} />,
    <Ui.Screen scroll ref={scroller} />,
    <Ui.Screen scroll ref={(one) => one?.scrollToEnd()} />,
    <Ui.TextInput ref={input} />,
    <Ui.TextInput ref={(one) => one?.focus()} />,
    <Ui.View ref={(one) => one?.measure(() => {})} />,
    <Ui.Text ref={(one) => one?.measure(() => {})} />,
    <Ui.Image ref={(one) => one?.measure(() => {})} />,
    <Ui.Switch ref={(one) => one?.focus()} />,
    <Ui.Slider ref={(one) => one?.measure(() => {})} />,
    // @ts-expect-error a view is not an input
    <Ui.TextInput ref={view} />,
    // @ts-expect-error nor is a number
    <Ui.View ref={useRef(1)} />,
    // @ts-expect-error a view has no such method
    <Ui.View ref={(one) => one?.clear()} />,
  ];
}
export const Forwarded = forwardRef<ComponentRef<typeof Native.View>>((_, ref) => (
  <Ui.View ref={ref} />
));
export const ByOldName = forwardRef<Native.View>((_, ref) => <Ui.View ref={ref} />);
const Moving = Native.Animated.createAnimatedComponent(Ui.View);
export const moving = (
  <Moving background="surface" style={{ opacity: new Native.Animated.Value(1) }} />
);

// Native colours
const light = { text: '#000', gap: 8, colors: { link: '#00f', own: label } };
const theming = createTheming({ light, dark: { ...light, text: label } });
createTheming({ light, dark: { ...light, text: dynamic } });
createTheming({ light: { ...light, text: dynamic }, dark: light });
extendTheme({ text: '#000' }, { text: label });
extendTheme({ text: '#000' }, { text: dynamic });
extendTheme(light, { colors: { link: dynamic, own: dynamic } });
extendTheme(light, ({ gap }) => ({ gap: gap + 1, text: dynamic }));
extendTheme<typeof light>(light, { text: label });
extendTheme(standardPalette.light, { colors: { primary: label, secondary: dynamic } });
theming.updateTheme({ text: dynamic, colors: { link: label } });
theming.updateTheme((_, { scheme }) => (scheme === 'dark' ? { text: dynamic } : undefined));
// @ts-expect-error a number is still no patch for a string
extendTheme(light, { text: 1, colors: { link: dynamic } });
// @ts-expect-error nor is null
theming.updateTheme({ text: null });
// @ts-expect-error nor a colour for a number
extendTheme(light, { gap: dynamic });
// @ts-expect-error an unknown token
extendTheme(light, { colors: { glow: dynamic } });
export const painted = [label, dynamic].map((color) => [
  <Ui.Text color={color} lightColor={color} darkColor={color} />,
  <Ui.View background={color} />,
  <Ui.Screen background={color} />,
  <Ui.Slider containerColor={color} contentColor={color} inactiveTrackColor={color} />,
]);
export const scoped = <theming.ThemeScope override={{ text: label }} />;
// @ts-expect-error no colour
export const unpainted = <Ui.Text color={{ light: 'red' }} />;

// Lists in tokens
const { makeStyles } = createTheming({
  light: {
    label,
    dynamic,
    figures: { fontSize: 12, fontVariant: ['tabular-nums'] },
    fixed: { fontVariant: ['tabular-nums', 'small-caps'] } as const,
    pivot: [10, 20, 0],
    sizes: [1, 2],
  },
});
const useStyles = makeStyles((t) => ({
  figures: { ...t.figures, color: t.label },
  fixed: { ...t.fixed, color: t.dynamic },
  named: { fontVariant: t.figures.fontVariant, transformOrigin: t.pivot },
}));
makeStyles((t) => ({
  // @ts-expect-error numbers are no variants
  wrong: { fontVariant: t.sizes },
}));
export function Figures() {
  const styles = useStyles();
  return <Native.Text style={[styles.figures, styles.fixed, styles.named]} />;
}
