import { useState } from 'react';
import { View } from 'react-native';
import { Slider, type SliderProps } from 'react-native-livery/ui';
import { Caption, Section } from './Section';

const percent = (value: number) => `${Math.round(value * 100)}%`;

const samples: Record<string, SliderProps> = {
  Continuous: { defaultValue: 0.4, formatValueLabel: percent },
  Steps: { defaultValue: 0.3, step: 0.1 },
  'Many steps, thinned': { defaultValue: 1200, maximumValue: 2000, step: 10 },
  Centred: {
    defaultValue: 20,
    minimumValue: -50,
    maximumValue: 50,
    step: 1,
    centered: true,
    showTickMarks: false,
  },
  Icons: { defaultValue: 0.6, startIcon: 'volume-low', endIcon: 'volume-high' },
  'Own colours': {
    defaultValue: 0.7,
    step: 0.1,
    containerColor: 'tertiary',
    contentColor: 'onSurface',
    inactiveTrackColor: 'tertiaryContainer',
  },
  Disabled: { defaultValue: 0.5, step: 0.25, disabled: true },
};

function Distance() {
  const [range, setRange] = useState<[number, number]>([10, 25]);
  return (
    <View>
      <Caption>
        Range: {range[0]} to {range[1]} km
      </Caption>
      <Slider
        aria-label="Distance"
        value={range}
        onValueChange={setRange}
        maximumValue={40}
        step={5}
        formatValueLabel={(value) => `${value} km`}
      />
    </View>
  );
}

export function Sliders() {
  return (
    <Section title="Sliders">
      {Object.entries(samples).map(([name, props]) => (
        <View key={name}>
          <Caption>{name}</Caption>
          <Slider aria-label={name} testID={name} {...props} />
        </View>
      ))}
      <Distance />
      <Caption>Label always shown</Caption>
      <Slider
        aria-label="Cloud cover"
        defaultValue={0.65}
        showValueLabel="always"
        formatValueLabel={percent}
        style={{ marginTop: 28 }}
      />
    </Section>
  );
}
