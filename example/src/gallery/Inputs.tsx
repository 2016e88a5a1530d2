import { useState } from 'react';
import { StyleSheet, View } from 'react-native';
import { Switch, Text, TextInput } from 'react-native-livery/ui';
import { Section } from './Section';

function Setting({
  label,
  isOn = false,
  disabled = false,
}: {
  label: string;
  isOn?: boolean;
  disabled?: boolean;
}) {
  const [value, setValue] = useState(isOn);
  return (
    <View style={styles.setting}>
      <Text>{label}</Text>
      <Switch aria-label={label} value={value} onValueChange={setValue} disabled={disabled} />
    </View>
  );
}

export function Switches() {
  return (
    <Section title="Switches">
      <Setting label="Record my route" isOn />
      <Setting label="Share my position" />
      <Setting label="Offline maps (disabled)" isOn disabled />
      <Setting label="Satellite messages (disabled)" disabled />
    </Section>
  );
}

export function TextInputs() {
  const [distance, setDistance] = useState('twelve');
  return (
    <Section title="Text inputs">
      <TextInput label="Trail" placeholder="Where did you walk?" />
      <TextInput
        label="Distance in kilometres"
        value={distance}
        onChangeText={setDistance}
        inputMode="decimal"
        error={Number.isNaN(Number(distance)) && 'Use digits, such as 12.5.'}
      />
      <TextInput label="Notes" defaultValue="Boggy after the second gate." multiline />
      <TextInput label="Permit" value="Not needed" disabled />
    </Section>
  );
}

const styles = StyleSheet.create({
  setting: {
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'space-between',
    minHeight: 40,
  },
});
