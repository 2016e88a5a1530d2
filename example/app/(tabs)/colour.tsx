import { useState } from 'react';
import { Pressable, View } from 'react-native';
import { Slider, Text, TextInput } from 'react-native-livery/ui';
import { Page } from '../../src/Page';
import { makeStyles, setTheme, useThemeState } from '../../src/theme';
import { TrailHero } from '../../src/TrailHero';
import { trails } from '../../src/trails';

const swatches = {
  Poppy: '#d93a2b',
  Gorse: '#e8a600',
  Bracken: '#3f6b3a',
  Tarn: '#00838f',
  Bluebell: '#3d5afe',
  Foxglove: '#c2387f',
};
const fromHue = (hue: number) => `hsl(${hue}, 70%, 45%)`;

/** Throws on text that is no colour, and then changes nothing. */
const choose = (ownColor: string) =>
  setTheme({ palette: 'custom', settings: { ownColor } }, { transition: null });

export default function Colour() {
  const styles = useStyles();
  const seed = useThemeState((state) => state.preference.settings.ownColor);
  // Text that is not a colour yet, as it is being typed.
  const [draft, setDraft] = useState<string>();

  function type(text: string) {
    try {
      choose(text);
      setDraft(undefined);
    } catch {
      setDraft(text);
    }
  }

  return (
    <Page title="Your colour">
      <Text color="onSurfaceVariant">
        Pick any colour. The whole app follows, in light, dark and high contrast.
      </Text>
      <View style={styles.swatches}>
        {Object.entries(swatches).map(([name, backgroundColor]) => (
          <Pressable
            key={name}
            role="button"
            aria-label={name}
            onPress={() => type(backgroundColor)}
            style={[styles.swatch, { backgroundColor }, seed === backgroundColor && styles.chosen]}
          />
        ))}
      </View>
      <View>
        <Text variant="labelLarge">Hue</Text>
        <Slider
          aria-label="Hue"
          defaultValue={115}
          maximumValue={360}
          step={1}
          showTickMarks={false}
          onValueChange={(hue) => type(fromHue(hue))}
        />
      </View>
      <TextInput
        label="Any colour"
        value={draft ?? seed}
        onChangeText={type}
        error={draft !== undefined && 'Try a colour such as #006a6a or teal.'}
        autoCapitalize="none"
        autoCorrect={false}
      />
      <TrailHero trail={trails[31]} caption="Preview" />
    </Page>
  );
}

const useStyles = makeStyles(({ colors }) => ({
  swatches: { flexDirection: 'row', flexWrap: 'wrap', gap: 10 },
  swatch: { width: 48, height: 48, borderRadius: 24 },
  chosen: { borderWidth: 3, borderColor: colors.onSurface },
}));
