import { useState } from 'react';
import { Slider } from 'react-native-livery/ui';

export function Price() {
  const [range, setRange] = useState<[number, number]>([20, 60]);
  return (
    <Slider
      aria-label="Price"
      value={range}
      onSlidingComplete={setRange}
      maximumValue={100}
      step={5}
      formatValueLabel={(value) => `€${value}`}
    />
  );
}
