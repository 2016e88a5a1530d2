import { memo } from 'react';
import { StyleSheet, Text, View } from 'react-native';
import { Badge } from './Badge';
import { Colors } from './colors';
import * as Type from './type';

export interface Item {
  name: string;
  days: number;
}

function noteColor(days: number) {
  return days < 0 ? Colors.danger : 'rgba(0, 0, 0, 0.6)';
}

export const Row = memo(function Row({ name, days }: Item) {
  if (!name) return null;
  return (
    <View style={styles.row}>
      <View style={{ flex: 1 }}>
        <Text style={{ fontSize: 16 }}>{name}</Text>
        <Text style={[styles.note, { color: noteColor(days) }]}>
          {days < 0 ? 'Past its date' : `${days} days left`}
        </Text>
      </View>
      {days < 0 ? <Badge label="Bin" fill="#fde7e5" ink="#8c1d18" /> : <Badge label="Fresh" />}
    </View>
  );
});

const styles = StyleSheet.create({
  row: {
    flexDirection: 'row',
    alignItems: 'center',
    padding: 14,
    borderBottomWidth: 1,
    borderBottomColor: Colors.grey.line, // The card hides the last one.
  },
  note: { ...Type.note, marginTop: 2 },
});
