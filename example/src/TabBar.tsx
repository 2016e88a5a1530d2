import { Link, usePathname } from 'expo-router';
import { Pressable, View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { Icon, type IconName } from './Icon';
import { column } from './layout';
import { makeStyles } from './theme';

const tabs = [
  { href: '/', label: 'Trails', icon: 'trail-sign' },
  { href: '/colour', label: 'Colour', icon: 'color-palette' },
  { href: '/gallery', label: 'Gallery', icon: 'shapes' },
  { href: '/settings', label: 'Settings', icon: 'options' },
] as const;

function Tab({ href, label, icon }: { href: string; label: string; icon: IconName }) {
  const isActive = usePathname() === href;
  const styles = useTabStyles({ isActive });
  return (
    <View style={styles.place}>
      <Link href={href} asChild>
        <Pressable aria-current={isActive ? 'page' : undefined}>
          <View style={styles.tab}>
            <View style={styles.pill}>
              <Icon name={icon} size={22} style={styles.icon} />
            </View>
            <Text variant="labelMedium" color={isActive ? 'onSurface' : 'onSurfaceVariant'}>
              {label}
            </Text>
          </View>
        </Pressable>
      </Link>
    </View>
  );
}

/**
 * A bar at the bottom, or a rail at the side of a wide window. It is styled by sheets rather than by
 * the navigation theme, so a static page has it right at once.
 */
export function TabBar() {
  const styles = useStyles();
  return (
    <View role="navigation" style={styles.bar}>
      <View style={styles.tabs}>
        {tabs.map((tab) => (
          <Tab key={tab.href} {...tab} />
        ))}
      </View>
    </View>
  );
}

const useStyles = makeStyles(({ colors }, _, { select, insets }) => ({
  bar: {
    backgroundColor: colors.surfaceContainer,
    paddingTop: select({ compact: 0, expanded: insets.top + 12 }),
    paddingBottom: insets.bottom,
    paddingLeft: insets.left,
  },
  tabs: {
    ...column,
    width: select({ compact: '100%', expanded: 88 }),
    flexDirection: select({ compact: 'row', expanded: 'column' }),
  },
}));

const useTabStyles = makeStyles(({ colors }, { isActive }: { isActive: boolean }, { select }) => ({
  place: {
    flexGrow: select({ compact: 1, expanded: 0 }),
    flexBasis: select({ compact: 0, expanded: 'auto' }),
  },
  tab: { alignItems: 'center', gap: 4, paddingVertical: 10 },
  pill: {
    width: 60,
    height: 32,
    borderRadius: 16,
    alignItems: 'center',
    justifyContent: 'center',
    backgroundColor: isActive ? colors.secondaryContainer : 'transparent',
    // Forced colours drop the background, and paint this border.
    borderWidth: isActive ? 2 : 0,
    borderColor: 'transparent',
  },
  icon: { color: isActive ? colors.onSecondaryContainer : colors.onSurfaceVariant },
}));
