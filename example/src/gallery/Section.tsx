import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { Text } from 'react-native-livery/ui';

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <View style={styles.section}>
      <Text variant="titleLarge" style={styles.words}>
        {title}
      </Text>
      {children}
    </View>
  );
}

export const Row = ({ children }: { children: ReactNode }) => (
  <View style={styles.row}>{children}</View>
);

export const Caption = ({ children }: { children: ReactNode }) => (
  <Text variant="labelLarge" color="onSurfaceVariant" style={styles.words}>
    {children}
  </Text>
);

const styles = StyleSheet.create({
  section: { gap: 12, paddingBottom: 16 },
  row: { flexDirection: 'row', flexWrap: 'wrap', gap: 12 },
  words: { alignSelf: 'flex-start' },
});
