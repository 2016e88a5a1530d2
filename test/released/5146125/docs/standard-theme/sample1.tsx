import { Text } from 'react-native';
import { useStandardTheme } from 'react-native-livery/standard';

export function Badge({ label }: { label: string }) {
  const { colors, typography, shape } = useStandardTheme();
  const look = { color: colors.onPrimary, backgroundColor: colors.primary };
  return <Text style={[typography.labelSmall, look, { borderRadius: shape.full }]}>{label}</Text>;
}
