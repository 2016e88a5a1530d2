import { createRef, useState } from 'react';
import type * as Native from 'react-native';
import { Button, Card, Image, Screen, Slider, Text, TextInput } from 'react-native-livery/ui';

export function Sliders() {
  const [one, setOne] = useState(0);
  const [pair, setPair] = useState<[number, number]>([0, 1]);
  return (
    <>
      <Slider value={one} onValueChange={setOne} ref={createRef<Native.View>()} />
      <Slider value={pair} onValueChange={setPair} />
      <Slider onValueChange={(value) => value.toFixed()} />
      <Slider defaultValue={0.5} onValueChange={setOne} />
      <Slider defaultValue={[1, 2]} onSlidingComplete={([low, high]) => setOne(high - low)} />
      {/* @ts-expect-error A pair's handler gets a pair. */}
      <Slider value={pair} onValueChange={setOne} />
      {/* @ts-expect-error A number's handler gets a number. */}
      <Slider value={one} onValueChange={setPair} />
      {/* @ts-expect-error A range has two handles. */}
      <Slider value={[1, 2, 3]} />
    </>
  );
}

export const others = [
  <Text variant="defaultSemiBold" color="#fff" numberOfLines={1} ref={createRef<Native.Text>()} />,
  <TextInput label="Name" error={false} ref={createRef<Native.TextInput>()} />,
  <Screen ref={createRef<Native.View>()} />,
  <Screen scroll ref={createRef<Native.ScrollView>()} />,
  <Image source={{ light: 1, palettes: { ocean: { dark: { uri: 'sea.png' } } } }} />,
  // @ts-expect-error Not a variant.
  <Text variant="h1" />,
  // @ts-expect-error Not a variant.
  <Button variant="ghost" />,
  // @ts-expect-error Not a variant.
  <Card variant="flat" />,
];
