import { use } from 'react';
import { View } from 'react-native';
import { Card, Switch, Text } from 'react-native-livery/ui';
import { makeStyles } from './theme';

/** serve.cjs defines this, to hold the data back. A static export and a browser do not wait. */
declare const untilReleased: (() => Promise<void>) | undefined;

export const loadData = () => (typeof untilReleased === 'function' ? untilReleased() : undefined);

/** Nothing outside it uses these styles, so a page first needs their rules here. */
function Content() {
  const styles = useStyles({ height: 57 });
  return (
    <Card>
      <View id="late" style={styles.late} />
      <Text variant="labelSmall">Late</Text>
      <Switch aria-label="Late" value />
    </Card>
  );
}

export function Late({ data }: { data: Promise<void> | undefined }) {
  if (data) use(data);
  return <Content />;
}

const useStyles = makeStyles(({ colors }, { height }: { height: number }) => ({
  late: { height, backgroundColor: colors.text },
}));
