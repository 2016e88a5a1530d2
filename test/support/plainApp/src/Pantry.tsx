import { useMemo, useRef, type ComponentRef } from 'react';
import { Pressable, StyleSheet, Text, TextInput, View } from 'react-native';
import { Colors } from '@/colors';
import { Row, type Item } from '@/Row';
import { shared } from '@/shared';
import Tip from '@/Tip';
import { heading, note } from '@/type';

const ITEMS: Item[] = [
  { name: 'Red lentils', days: 210 },
  { name: 'Spinach', days: 2 },
  { name: 'Oat milk', days: -1 },
  { name: 'Lemons', days: 9 },
];

export function Pantry() {
  const search = useRef<ComponentRef<typeof TextInput>>(null);
  const count = useMemo(() => <Text style={note}>{ITEMS.length} things on the shelf</Text>, []);
  return (
    <>
      <View>
        <Text style={heading}>Pantry</Text>
        {count}
      </View>
      <TextInput ref={search} defaultValue="All shelves" style={[shared.card, styles.search]} />
      <Tip count={2} />
      <View style={shared.card}>
        <View style={{ marginBottom: -1 }}>
          {ITEMS.map((item) => (
            <Row key={item.name} {...item} />
          ))}
        </View>
      </View>
      <Pressable onPress={() => search.current?.focus()} style={styles.button}>
        <Text style={styles.label}>Add a thing</Text>
      </Pressable>
    </>
  );
}

const styles = StyleSheet.create({
  search: { padding: 12, fontSize: 16 },
  button: { padding: 14, borderRadius: 24, backgroundColor: Colors.brand },
  label: { color: 'white', fontSize: 16, fontWeight: '600', textAlign: 'center' },
});
