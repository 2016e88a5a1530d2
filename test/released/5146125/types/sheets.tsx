import {
  Image,
  Platform,
  PlatformColor,
  StyleSheet,
  Text,
  View,
  type ImageStyle,
  type TextStyle,
  type ViewStyle,
} from 'react-native';
import {
  createTheming,
  extendTheme,
  type Look,
  type RegisteredPalette,
  type Theming,
} from 'react-native-livery';
import { createTheming as createDomTheming } from 'react-native-livery/dom';
import { setWindowSize } from 'react-native-livery/testing';
import { SafeAreaInsetsContext } from 'react-native-safe-area-context';

const is = <Type,>(value: Type) => value;

const light = {
  text: '#000',
  gap: 8,
  title: { fontSize: 20, fontWeight: '700', fontVariant: ['small-caps'] },
};
const theming = createTheming({ light, insets: SafeAreaInsetsContext });
const { makeStyles } = theming;

// Each mistake is an error on its own property.
makeStyles((t) => ({
  label: {
    // @ts-expect-error an unknown property
    colour: t.text,
  },
  title: {
    color: t.text,
    // @ts-expect-error a value of another type
    fontSize: 'big',
    // @ts-expect-error an unknown keyword
    flexDirection: 'sideways',
    // @ts-expect-error an unknown keyword in one branch
    position: t.gap ? 'absolute' : 'fixed',
  },
}));

const useMixed = makeStyles((t, { isOn }: { isOn?: boolean }) => ({
  tint: t.text,
  sized: (width: number) => ({ width, color: t.text }),
  title: { ...t.title, textAlign: 'center' },
  moving: { flex: 1, ...Platform.select({ web: { transitionDuration: '1s' }, default: {} }) },
  onlyMoving: { ...Platform.select({ web: { transitionDuration: '1s' }, default: {} }) },
  raised: { ...Platform.select({ ios: { shadowOpacity: 1 }, android: { elevation: 1 } }) },
  maybe: isOn ? { margin: 1 } : undefined,
  cleared: { backgroundColor: isOn ? t.text : null },
  turned: { transform: [{ scale: 2 }, { rotate: '4deg' }] },
  photo: { resizeMode: 'cover', width: '100%' },
  empty: {},
}));
makeStyles((t) => ({
  tint: t.text,
  title: { ...t.title },
  // @ts-expect-error the checks stay on beside those
  label: { colour: t.text },
}));
// @ts-expect-error with annotated props, the error is on the factory
makeStyles((t, { size }: { size: number }) => ({ box: { widht: size } }));
// @ts-expect-error and so it is with a block
makeStyles((t) => {
  return { box: { fontSize: t.text } };
});

// Forms that apps use to share styles
interface Named {
  card: ViewStyle;
  label: TextStyle;
}
const useNamed = makeStyles((t): Named => ({ card: { gap: t.gap }, label: { color: t.text } }));
const useCreated = makeStyles((t) =>
  StyleSheet.create({ card: { gap: t.gap, flexDirection: 'row' } }),
);
const useByName = makeStyles((): Record<string, ViewStyle> => ({}));
const inLook = (_: typeof light, __: object, look: Look) => ({
  a: { opacity: look.scheme.length },
});
makeStyles(inLook);
is<Theming<typeof light, 'default' | RegisteredPalette, ViewStyle | TextStyle | ImageStyle>>(
  theming,
);

// A native colour over a string token
theming.updateTheme({ text: PlatformColor('label') });
extendTheme(light, { text: PlatformColor('label') });
// @ts-expect-error but not over a number
theming.updateTheme({ gap: PlatformColor('label') });

// The window
const usePage = makeStyles((t, _, { select, insets, window, breakpoint }) => ({
  page: {
    flexDirection: select({ compact: 'column', expanded: 'row' }),
    width: select({ compact: '100%', large: 720 }),
    padding: select({ compact: t.gap, medium: t.gap * 2 }) + insets.top,
    height: breakpoint === 'large' ? window.height : 'auto',
    ...select({ compact: { alignItems: 'center' }, medium: { transform: [{ scale: 2 }] } }),
  },
}));
makeStyles((_, __, { select }) => ({
  // @ts-expect-error an unknown breakpoint
  a: { gap: select({ compact: 1, tablet: 2 }) },
  // @ts-expect-error there is no value below medium
  b: { gap: select({ medium: 1 }) + 1 },
  // @ts-expect-error a wrong value at one breakpoint
  c: { flexDirection: select({ compact: 'column', expanded: 'rwo' }) },
}));
const own = createTheming({ light, breakpoints: { phone: 0, tablet: 700 } });
own.makeStyles((_, __, { select }) => ({ a: { gap: select({ phone: 1, tablet: 2 }) + 1 } }));
setWindowSize(own, { width: 700 });

const dom = createDomTheming({ light });
const useGrid = dom.makeStyles((t, _, { select }) => ({
  grid: { display: select({ compact: 'block', medium: 'grid' }), '--gap': t.gap, color: t.text },
}));
dom.makeStyles((t) => ({
  // @ts-expect-error a property of React Native's
  a: { paddingHorizontal: t.gap },
}));

export function App() {
  const mixed = useMixed();
  is<'phone' | 'tablet'>(own.useBreakpoint());
  is<[string, number]>([mixed.tint, mixed.sized(1).width]);
  // @ts-expect-error an unknown name, in a sheet with more than styles
  is(mixed.titel);
  return (
    <View
      style={[
        mixed.moving,
        mixed.onlyMoving,
        mixed.raised,
        mixed.maybe,
        mixed.cleared,
        mixed.turned,
        mixed.empty,
      ]}
    >
      <Text style={[mixed.title, mixed.sized(1), useNamed().label]} />
      <Image style={mixed.photo} />
      <View style={[usePage().page, useCreated().card, useByName().any]} />
      <div style={useGrid().grid} />
    </View>
  );
}
