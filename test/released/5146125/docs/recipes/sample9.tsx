import type { ReactNode } from 'react';
import { View } from 'react-native';
import { makeStyles } from './theme';

const useStyles = makeStyles((theme, props, { select }) => ({
  panes: { flex: 1, flexDirection: 'row' },
  list: { width: select({ compact: '100%', expanded: 360 }) },
  detail: { flex: 1, display: select({ compact: 'none', expanded: 'flex' }) },
}));

export function Panes({ list, detail }: { list: ReactNode; detail: ReactNode }) {
  const styles = useStyles();
  return (
    <View style={styles.panes}>
      <View style={styles.list}>{list}</View>
      <View style={styles.detail}>{detail}</View>
    </View>
  );
}
