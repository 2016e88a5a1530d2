import { useMemo, type ComponentRef, ReactNode, type Ref } from 'react';
import { View } from 'react-native';
import { scopeFor, type Scope } from '../../core/store/scope';
import { Control, controlStates } from '../shared/Control';
import { forcedEdge, forcedFill, NEVER_FORCED, PRINTED_WHOLE } from '../shared/forcedColors';
import { isWeb } from '../shared/isWeb';
import type { KeyProps } from '../shared/keys';
import { makeSheet } from '../shared/makeSheet';
import { Text } from '../text/Text';
import { PagePreview } from './PagePreview';
import type { Choice } from './sections';

interface OptionProps extends KeyProps {
  scope: Scope;
  label: string;
  preview?: Choice['preview'];
  isChecked: boolean;
  isTabStop: boolean;
  controlRef: Ref<ComponentRef<typeof View>>;
  onPress(): void;
}

const useStyles = /* @__PURE__ */ makeSheet((theme, { isChecked }: { isChecked: boolean }) => {
  const { colors } = theme;
  const ink = isChecked ? colors.onSecondaryContainer : colors.onSurfaceVariant;
  return {
    ...controlStates(theme, ink, colors.secondary),
    control: {
      flexDirection: 'row',
      alignItems: 'center',
      gap: 8,
      minHeight: 48,
      maxWidth: '100%',
      paddingHorizontal: 12,
      paddingVertical: 8,
      borderRadius: theme.shape.medium,
      borderWidth: 1,
      borderColor: isChecked ? colors.secondaryContainer : colors.outlineVariant,
      backgroundColor: isChecked ? colors.secondaryContainer : 'transparent',
      ...PRINTED_WHOLE,
    },
    edge: isChecked ? forcedEdge('Highlight', 3, 1) : forcedEdge('ButtonText', 1, 1),
    label: { color: ink, flexShrink: 1 },
  };
});

type MarkState = Record<'isChecked' | 'isSwatch', boolean>;

// A dot marks the choice, so that it does not rest on colour alone.
const useMark = /* @__PURE__ */ makeSheet(({ colors }, { isChecked, isSwatch }: MarkState) => {
  const ink = isChecked ? colors.onSecondaryContainer : colors.onSurfaceVariant;
  return {
    mark: {
      width: 18,
      height: 18,
      borderRadius: 9,
      alignItems: 'center',
      justifyContent: 'center',
      ...(isSwatch
        ? { backgroundColor: colors.primary, ...NEVER_FORCED }
        : { borderWidth: 2, borderColor: ink }),
    },
    dot: {
      width: 8,
      height: 8,
      borderRadius: 4,
      backgroundColor: isSwatch ? colors.onPrimary : ink,
      ...forcedFill('ButtonText', 8),
    },
  };
});

export function Option(props: OptionProps): ReactNode {
  const { scope, label, preview, isChecked, isTabStop, controlRef, ...handlers } = props;
  const styles = useStyles(scope, { isChecked });
  const { palette, scheme } = preview ?? {};
  const previewScope = useMemo(
    () => scopeFor(scope, { palette, scheme }),
    [scope, palette, scheme],
  );
  const isSwatch = !!preview && !scheme;
  const { mark, dot } = useMark(isSwatch ? previewScope : scope, { isChecked, isSwatch });
  return (
    <Control
      role="radio"
      aria-checked={isChecked}
      {...(isWeb && { tabIndex: isTabStop ? 0 : -1 })}
      {...handlers}
      ref={controlRef}
      styles={styles}
    >
      <View style={mark}>{isChecked && <View style={dot} />}</View>
      {scheme && <PagePreview scope={previewScope} />}
      <Text variant="labelLarge" selectable={false} style={styles.label}>
        {label}
      </Text>
    </Control>
  );
}
