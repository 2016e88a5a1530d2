import { useState } from 'react';
import { StyleSheet, View } from 'react-native';
import { Button, Slider, Switch, Text } from 'react-native-livery/ui';
import { Page } from '../src/Page';
import { toggleTheme } from '../src/theme';
import { TrailHero } from '../src/TrailHero';
import { trails } from '../src/trails';
import { demos } from '../src/transitions/demos';
import { SharedThemeDot } from '../src/transitions/SharedThemeDot';

export default function Transitions() {
  const [inverted, setInverted] = useState(false);
  const [isSlow, setSlow] = useState(false);
  const [seconds, setSeconds] = useState(2.5);
  const duration = isSlow ? seconds * 1000 : undefined;
  return (
    <Page>
      <TrailHero trail={trails[3]} caption="By day and by night" />
      <View style={styles.buttons}>
        {demos.map(({ label, icon, make }) => (
          <Button
            key={label}
            variant="tonal"
            icon={icon}
            style={styles.button}
            onPress={(origin) => toggleTheme({ transition: make({ origin, inverted, duration }) })}
          >
            {label}
          </Button>
        ))}
      </View>
      <View>
        <View style={styles.setting}>
          <Text>The other way round</Text>
          <Switch aria-label="The other way round" value={inverted} onValueChange={setInverted} />
        </View>
        <View style={styles.setting}>
          <Text>Slow motion</Text>
          <Switch aria-label="Slow motion" value={isSlow} onValueChange={setSlow} />
        </View>
        <Slider
          aria-label="Seconds"
          disabled={!isSlow}
          value={seconds}
          onSlidingComplete={setSeconds}
          minimumValue={1}
          maximumValue={5}
          step={0.5}
          formatValueLabel={(value) => `${value} s`}
        />
        <View style={styles.setting}>
          <Text>A worklet’s view of the theme</Text>
          <SharedThemeDot />
        </View>
      </View>
    </Page>
  );
}

const styles = StyleSheet.create({
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 8 },
  button: { flexGrow: 1, flexBasis: 128 },
  setting: {
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'space-between',
    minHeight: 44,
  },
});
