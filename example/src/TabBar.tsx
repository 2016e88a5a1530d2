import { Link, usePathname } from 'expo-router';
import { Pressable, View } from 'react-native';
import { Text } from 'react-native-livery/ui';
import { Icon, type IconName } from './Icon';
import { column } from './layout';
import { Box, styled } from './theme';

const tabs = [
  { href: '/', label: 'Trails', icon: 'trail-sign' },
  { href: '/colour', label: 'Colour', icon: 'color-palette' },
  { href: '/gallery', label: 'Gallery', icon: 'shapes' },
  { href: '/settings', label: 'Settings', icon: 'options' },
] as const;

function Tab({ href, label, icon }: { href: string; label: string; icon: IconName }) {
  const isActive = usePathname() === href;
  return (
    <Box flexGrow={{ compact: 1, expanded: 0 }} flexBasis={{ compact: 0, expanded: 'auto' }}>
      <Link href={href} asChild>
        <TabButton aria-current={isActive ? 'page' : undefined}>
          <Pill isActive={isActive}>
            <TabIcon name={icon} size={22} isActive={isActive} />
          </Pill>
          <Text variant="labelMedium" color={isActive ? 'onSurface' : 'onSurfaceVariant'}>
            {label}
          </Text>
        </TabButton>
      </Link>
    </Box>
  );
}

/**
 * A bar at the bottom, or a rail at the side of a wide window. It is styled by the theme rather than
 * by the navigation theme, so a static page has it right at once.
 */
export function TabBar() {
  return (
    <Bar role="navigation">
      <Tabs>
        {tabs.map((tab) => (
          <Tab key={tab.href} {...tab} />
        ))}
      </Tabs>
    </Bar>
  );
}

const Bar = styled(View, ({ colors }, { select, insets }) => ({
  backgroundColor: colors.surfaceContainer,
  paddingTop: select({ compact: 0, expanded: insets.top + 12 }),
  paddingBottom: insets.bottom,
  paddingLeft: insets.left,
}));

const Tabs = styled(View, (_, { select }) => ({
  ...column,
  width: select({ compact: '100%', expanded: 88 }),
  flexDirection: select({ compact: 'row', expanded: 'column' }),
}));

const TabButton = styled(Pressable, () => ({ alignItems: 'center', gap: 4, paddingVertical: 10 }));

const Pill = styled(View, ({ colors }) => ({
  width: 60,
  height: 32,
  borderRadius: 16,
  alignItems: 'center',
  justifyContent: 'center',
  variants: {
    isActive: {
      // Forced colours drop the background, and paint this border.
      true: {
        backgroundColor: colors.secondaryContainer,
        borderWidth: 2,
        borderColor: 'transparent',
      },
      false: { hovered: { backgroundColor: colors.surfaceContainerHighest } },
    },
  },
  pressed: { opacity: 0.7 },
}));

const TabIcon = styled(Icon, ({ colors }) => ({
  color: colors.onSurfaceVariant,
  variants: { isActive: { true: { color: colors.onSecondaryContainer } } },
}));
