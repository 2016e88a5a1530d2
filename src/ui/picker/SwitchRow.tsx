import type { ReactNode } from 'react';
import { View } from 'react-native';
import { Switch } from '../controls/Switch';
import { makeSheet } from '../shared/makeSheet';
import { PressableLabel } from '../shared/PressableLabel';
import { Text } from '../text/Text';
import type { SectionProps } from './OptionGroup';

const useStyles = /* @__PURE__ */ makeSheet(() => ({
  row: { flexDirection: 'row', alignItems: 'center', gap: 16, minHeight: 48 },
  label: {
    flexGrow: 1,
    flexShrink: 1,
    alignSelf: 'stretch',
    flexDirection: 'row',
    alignItems: 'center',
  },
  title: { flexShrink: 1 },
}));

export function SwitchRow({ scope, title, choices, chosen }: SectionProps): ReactNode {
  const styles = useStyles(scope);
  const isOn = chosen === 1;
  const turn = (on: boolean) => void scope.store.choose(choices[Number(on)]!.change);
  return (
    <View style={styles.row}>
      <PressableLabel style={styles.label} onPress={() => turn(!isOn)}>
        <Text variant="titleSmall" selectable={false} style={styles.title}>
          {title}
        </Text>
      </PressableLabel>
      <Switch aria-label={title} value={isOn} onValueChange={turn} />
    </View>
  );
}
