import { View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { SafeAreaInsetsContext } from 'react-native-safe-area-context';
import { dark, light } from './theme';

const { makeStyles } = createTheming({ light, dark, insets: SafeAreaInsetsContext });

const useStyles = makeStyles((theme, props, { select, insets }) => ({
  page: {
    flexDirection: select({ compact: 'column', expanded: 'row' }),
    padding: select({ compact: theme.spacing.md, medium: theme.spacing.lg }),
    marginTop: insets.top,
  },
}));

export const Page = () => <View style={useStyles().page} />;
