import { Link } from 'expo-router';
import { FlatList, Pressable, View } from 'react-native';
import { circularReveal } from 'react-native-livery/transitions';
import { Image, Screen, Text } from 'react-native-livery/ui';
import { IconButton } from '../../src/IconButton';
import { column } from '../../src/layout';
import { makeStyles, toggleTheme } from '../../src/theme';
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
      <Link href={`/trail/${featured.id}`} asChild>
        <Pressable>
          <TrailHero trail={featured} caption="Walk of the week" />
        </Pressable>
      </Link>
      <Text variant="titleMedium" color="onSurfaceVariant">
        {trails.length} trails near you
      </Text>
    </View>
  );
}

export default function Trails() {
  const styles = useStyles();
  return (
    <Screen role="main" edges={['top', 'left', 'right']} testID="trails">
      <FlatList
        data={trails}
        renderItem={({ item }) => <TrailRow trail={item} />}
        ListHeaderComponent={Header}
        contentContainerStyle={styles.list}
      />
    </Screen>
  );
}

const useStyles = makeStyles(() => ({
  list: { ...column, paddingHorizontal: 20, paddingBottom: 20 },
  header: { gap: 16, paddingTop: 12, paddingBottom: 4 },
  masthead: { flexDirection: 'row', alignItems: 'center', gap: 12 },
  logo: { width: 40, height: 40 },
  name: { flex: 1 },
}));
