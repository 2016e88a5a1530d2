import type { ReactNode } from 'react';
import { View } from 'react-native';
import type { Scope } from '../../core/store/scope';
import { NEVER_FORCED } from '../shared/forcedColors';
import { makeSheet } from '../shared/makeSheet';

const useStyles = /* @__PURE__ */ makeSheet(({ colors }) => ({
  page: {
    width: 44,
    height: 32,
    padding: 5,
    justifyContent: 'space-between',
    borderRadius: 6,
    borderWidth: 1,
    borderColor: colors.outlineVariant,
    backgroundColor: colors.background,
    ...NEVER_FORCED,
  },
  line: { width: 26, height: 3, borderRadius: 2, backgroundColor: colors.onBackground },
  button: { width: 18, height: 11, borderRadius: 6, backgroundColor: colors.primary },
}));

/** A tiny page in a scope's theme: its background, a line of text and a button. */
export function PagePreview({ scope }: { scope: Scope }): ReactNode {
  const styles = useStyles(scope);
  return (
    <View style={styles.page}>
      <View style={styles.line} />
      <View style={styles.button} />
    </View>
  );
}
