import type { ReactNode } from 'react';
import { View } from 'react-native';
import { Switch } from '../controls/Switch';
import { makeSheet } from '../shared/makeSheet';
import { Text } from '../text/Text';
import type { SectionProps } from './OptionGroup';

const useStyles = /* @__PURE__ */ makeSheet(() => ({
  row: {
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: 16,
    minHeight: 48,
  },
  title: { flexShrink: 1 },
}));

export function SwitchRow({ scope, title, choices, chosen }: SectionProps): ReactNode {
  const styles = useStyles(scope);
  return (
    <View style={styles.row}>
      <Text variant="titleSmall" style={styles.title}>
        {title}
      </Text>
      <Switch
        aria-label={title}
        value={chosen === 1}
        onValueChange={(isOn) => void scope.store.choose(choices[Number(isOn)]!.change)}
      />
    </View>
  );
}
