import { act, screen } from '@testing-library/react-native';
import { Activity, Profiler, StrictMode, Suspense, type ReactNode } from 'react';
import { View as NativeView } from 'react-native';
import { Text, View } from 'react-native-livery/ui';
import { dark, flat, light, show, styleOf } from './support';

function counted(elements: Record<string, ReactNode>) {
  const rendered: string[] = [];
  const app = show(
    <NativeView>
      {Object.entries(elements).map(([id, element]) => (
        <Profiler key={id} id={id} onRender={() => rendered.push(id)}>
          {element}
        </Profiler>
      ))}
    </NativeView>,
  );
  rendered.length = 0;
  return { ...app, rendered };
}

test('a token renders the text and the views that use it, each time that it changes', () => {
  const { updateTheme, rendered } = counted({
    plain: <Text>plain</Text>,
    accent: <Text color="primary">accent</Text>,
    card: <View background="surface" />,
    banner: <View testID="banner" background="primary" />,
  });
  for (const primary of ['#000001', '#000002']) {
    act(() => updateTheme({ colors: { primary } }));
    expect(rendered.splice(0)).toEqual(['accent', 'banner']);
    expect(styleOf('accent').color).toBe(primary);
    expect(flat(screen.getByTestId('banner')).backgroundColor).toBe(primary);
  }
  act(() => updateTheme({ colors: { error: '#000003' } }));
  expect(rendered).toEqual([]);
});

test('text follows every switch, however many different styles there are', async () => {
  const colors = Array.from({ length: 280 }, (_, index) => `#${(0x100000 + index).toString(16)}`);
  const { choose } = show(
    <>
      {colors.map((color) => (
        <Text key={color} testID="text" darkColor={color} />
      ))}
    </>,
  );
  const shown = () => screen.getAllByTestId('text').map((text) => flat(text).color);
  for (const mode of ['dark', 'light', 'dark']) {
    await choose({ mode });
    expect(shown()).toEqual(mode === 'dark' ? colors : colors.map(() => light.colors.onBackground));
  }
});

const never = new Promise(() => {});
function Freeze({ isFrozen, children }: { isFrozen: boolean; children: ReactNode }) {
  if (isFrozen) throw never;
  return children;
}

test.each<[string, (isHidden: boolean, text: ReactNode) => ReactNode]>([
  [
    'Activity',
    (isHidden, text) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{text}</Activity>,
  ],
  [
    'a frozen screen',
    (isHidden, text) => (
      <Suspense>
        <Freeze isFrozen={isHidden}>{text}</Freeze>
      </Suspense>
    ),
  ],
])('text that %s hid during a switch comes back in the new theme', async (_, wrap) => {
  const text = <Text>word</Text>;
  const tree = (isHidden: boolean) => <StrictMode>{wrap(isHidden, text)}</StrictMode>;
  const { choose } = show(tree(false));
  await act(async () => screen.rerender(tree(true)));
  for (const mode of ['dark', 'light', 'dark']) await choose({ mode });
  await act(async () => screen.rerender(tree(false)));
  expect(styleOf('word').color).toBe(dark.colors.onBackground);
  await choose({ mode: 'light' });
  expect(styleOf('word').color).toBe(light.colors.onBackground);
});
