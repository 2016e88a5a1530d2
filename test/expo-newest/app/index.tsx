import { Suspense, useState } from 'react';
import { View } from 'react-native';
import { Button, Screen, Text } from 'react-native-livery/ui';
import { Late, loadData } from '../src/Late';
import { makeStyles, toggleTheme } from '../src/theme';

export default function Home() {
  const styles = useStyles();
  const [data] = useState(loadData);
  return (
    <Screen>
      <View id="bar" style={styles.bar} />
      <Text variant="headlineMedium">Newest</Text>
      <Button onPress={toggleTheme}>Switch</Button>
      <Suspense fallback={<View id="fallback" style={styles.fallback} />}>
        <Late data={data} />
      </Suspense>
    </Screen>
  );
}

const useStyles = makeStyles(({ colors }) => ({
  bar: { height: 44, backgroundColor: colors.background },
  fallback: { height: 23, backgroundColor: colors.card },
}));
