import { makeStyles } from './theme';

export const useStyles = makeStyles(({ colors, spacing }, props, { insets }) => ({
  toolbar: { paddingBottom: Math.max(insets.bottom, spacing.md), backgroundColor: colors.card },
}));
