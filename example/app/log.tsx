import { useState } from 'react';
import { View } from 'react-native';
import { Button, Slider, Switch, Text, TextInput } from 'react-native-livery/ui';
import { Page } from '../src/Page';
import { makeStyles } from '../src/theme';
import { goBack } from '../src/WebHeader';

const efforts = ['A stroll', 'Easy', 'Steady', 'Tough', 'Never again'];

export default function LogWalk() {
  const styles = useStyles();
  const [effort, setEffort] = useState(2);
  const [isShared, setShared] = useState(true);
  return (
    <Page>
      <TextInput label="Notes" placeholder="Weather, wildlife, the state of the path…" multiline />
      <View>
        <Text variant="labelLarge">Effort: {efforts[effort]}</Text>
        <Slider
          aria-label="Effort"
          value={effort}
          onValueChange={setEffort}
          maximumValue={efforts.length - 1}
          step={1}
          formatValueLabel={(value) => efforts[value]}
        />
      </View>
      <View style={styles.row}>
        <Text>Share with friends</Text>
        <Switch aria-label="Share with friends" value={isShared} onValueChange={setShared} />
      </View>
      <Button onPress={goBack}>Done</Button>
    </Page>
  );
}

const useStyles = makeStyles(() => ({
  row: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between' },
}));
