import { Pressable, Text, View } from 'react-native';
import { TailwindScope } from '../TailwindTheme';
import { setTheme } from '../theme';

const Sample = ({ id }: { id: string }) => (
  <View testID={`${id}-page`} className="gap-2 bg-background p-4">
    <Text className="text-foreground">{id}</Text>
    <View testID={`${id}-solid`} className="rounded-md bg-primary p-2">
      <Text testID={`${id}-label`} className="text-primary-foreground">
        bg-primary
      </Text>
    </View>
    <View testID={`${id}-half`} className="h-4 bg-primary/50" />
    <View testID={`${id}-chart`} className="h-4 bg-chart-1" />
    <View testID={`${id}-variant`} className="h-4 bg-[#ff0000] dark:bg-[#0000ff]" />
  </View>
);

const choices = {
  Dark: { mode: 'dark' },
  Ocean: { palette: 'ocean' },
  Square: { settings: { square: true } },
} as const;

export default function Screen() {
  return (
    <View className="flex-1 bg-background">
      <Sample id="root" />
      <TailwindScope scheme="inverse">
        <Sample id="inverse" />
        <TailwindScope scheme="inverse">
          <Sample id="twice" />
        </TailwindScope>
      </TailwindScope>
      {Object.entries(choices).map(([name, change]) => (
        <Pressable key={name} role="button" className="p-2" onPress={() => setTheme(change)}>
          <Text className="text-foreground">{name}</Text>
        </Pressable>
      ))}
    </View>
  );
}
