import { useRef, type ComponentRef, type ReactNode } from 'react';
import { View } from 'react-native';
import type { Scope } from '../../core/store/scope';
import { isWeb } from '../shared/isWeb';
import { alongLine, isRightToLeft, plainKey, type KeyEvent } from '../shared/keys';
import { makeSheet } from '../shared/makeSheet';
import { Text } from '../text/Text';
import { Option } from './Option';
import type { Section } from './sections';

export interface SectionProps extends Pick<Section, 'title' | 'choices'> {
  scope: Scope;
  /** The position of the choice that is marked, or -1. */
  chosen: number;
}

const useStyles = /* @__PURE__ */ makeSheet(() => ({
  section: { gap: 8 },
  title: { alignSelf: 'flex-start' },
  options: { flexDirection: 'row', flexWrap: 'wrap', gap: 8 },
}));

const DOWN_THE_LIST: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** A radio group: one tab stop, with arrow keys that move the choice. */
export function OptionGroup({ scope, title, choices, chosen }: SectionProps): ReactNode {
  const styles = useStyles(scope);
  const controls = useRef<(ComponentRef<typeof View> | null)[]>([]);
  const choose = (index: number) => void scope.store.choose(choices[index]!.change);

  function onKeyDown(event: KeyEvent, index: number) {
    const key = plainKey(event);
    const move = DOWN_THE_LIST[key] ?? alongLine(key, isRightToLeft(event.currentTarget));
    if (!move) return;
    event.preventDefault();
    const next = (index + move + choices.length) % choices.length;
    controls.current[next]?.focus();
    choose(next);
  }

  return (
    <View style={styles.section}>
      <Text variant="titleSmall" style={styles.title}>
        {title}
      </Text>
      <View role="radiogroup" aria-label={title} style={styles.options}>
        {choices.map(({ label, preview }, index) => (
          <Option
            key={preview?.palette ?? index}
            scope={scope}
            label={label}
            preview={preview}
            isChecked={index === chosen}
            isTabStop={index === Math.max(chosen, 0)}
            controlRef={(control) => void (controls.current[index] = control)}
            onPress={() => choose(index)}
            onKeyDown={isWeb ? (event) => onKeyDown(event, index) : undefined}
          />
        ))}
      </View>
    </View>
  );
}
