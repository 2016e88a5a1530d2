import { Link } from 'expo-router';
import { useState } from 'react';
import { FlatList, Pressable, ScrollView, View } from 'react-native';
import { circularReveal } from 'react-native-livery/transitions';
import { Image, Screen, Text } from 'react-native-livery/ui';
import { IconButton } from '../../src/IconButton';
import { column } from '../../src/layout';
import { makeStyles, toggleTheme, useBreakpoint } from '../../src/theme';
import { TrailDetail } from '../../src/TrailDetail';
import { TrailHero } from '../../src/TrailHero';
import { TrailRow } from '../../src/TrailRow';
import { trails } from '../../src/trails';

const logo = {
  light: require('../../assets/logo-light.png'),
  dark: require('../../assets/logo-dark.png'),
};
const featured = trails[14];

function Header() {
  const styles = useStyles();
  return (
    <View style={styles.header}>
      <View style={styles.masthead}>
        <Image source={logo} style={styles.logo} testID="logo" />
        <Text variant="headlineSmall" style={styles.name}>
          Fieldnotes
        </Text>
        <IconButton
          icon="contrast"
          label="Switch between light and dark"
          onPress={(origin) => toggleTheme({ transition: circularReveal({ origin }) })}
        />
      </View>
      <View style={styles.featured}>
        <Link href={`/trail/${featured.id}`} asChild>
          <Pressable>
            <TrailHero trail={featured} caption="Walk of the week" />
          </Pressable>
        </Link>
      </View>
      <Text variant="titleMedium" color="onSurfaceVariant">
        {trails.length} trails near you
      </Text>
    </View>
  );
}

export default function Trails() {
  const styles = useStyles();
  const [selected, setSelected] = useState(featured);
  // The layout comes from the sheet, so it is right before hydration. This decides only what a press does.
  const hasDetail = ['expanded', 'large'].includes(useBreakpoint());
  return (
    <Screen role="main" edges={['top', 'left', 'right']} testID="trails">
      <View style={styles.panes}>
        <FlatList
          data={trails}
          renderItem={({ item }) => (
            <TrailRow
              trail={item}
              isSelected={item === selected}
              onSelect={hasDetail ? setSelected : undefined}
            />
          )}
          ListHeaderComponent={Header}
          style={styles.listPane}
          contentContainerStyle={styles.list}
        />
        <ScrollView testID="detail" style={styles.detailPane} contentContainerStyle={styles.detail}>
          <TrailDetail trail={selected} />
        </ScrollView>
      </View>
    </Screen>
  );
}

const useStyles = makeStyles(({ colors }, _, { select }) => ({
  panes: { flex: 1, flexDirection: 'row' },
  listPane: { flex: 1, maxWidth: select({ compact: '100%', expanded: 380, large: 440 }) },
  detailPane: {
    flex: 1,
    display: select({ compact: 'none', expanded: 'flex' }),
    borderLeftWidth: 1,
    borderLeftColor: colors.outlineVariant,
  },
  detail: { ...column, gap: 20, padding: 24 },
  featured: { display: select({ compact: 'flex', expanded: 'none' }) },
  list: { ...column, paddingHorizontal: 20, paddingBottom: 20 },
  header: { gap: 16, paddingTop: 12, paddingBottom: 4 },
  masthead: { flexDirection: 'row', alignItems: 'center', gap: 12 },
  logo: { width: 40, height: 40 },
  name: { flex: 1 },
}));
