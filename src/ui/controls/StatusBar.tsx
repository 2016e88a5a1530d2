import { StatusBar as NativeStatusBar, type StatusBarProps } from 'react-native';
import { pageScheme } from '../shared/colors';
import { component, type Component } from '../shared/component';
import { isWeb } from '../shared/isWeb';
import { makeSheet, type Data } from '../shared/makeSheet';
import { useThemedProps } from '../shared/useThemedProps';

// A page has no status bar, and so no reason to render on a switch.
const usePage = /* @__PURE__ */ makeSheet(({ colors }, _: object, look) => ({
  isDark: [!isWeb && pageScheme(colors, look) === 'dark'] as Data<boolean>,
}));

/** Keeps the status bar's clock and icons readable on the look of the nearest scope. */
export const StatusBar: Component<StatusBarProps, NativeStatusBar> = /* @__PURE__ */ component<
  StatusBarProps,
  NativeStatusBar
>('StatusBar', function StatusBar(given, ref) {
  const [scope, props] = useThemedProps('StatusBar', given);
  const [isDark] = usePage(scope).isDark;
  if (isWeb) return null;
  return (
    <NativeStatusBar barStyle={isDark ? 'light-content' : 'dark-content'} {...props} ref={ref} />
  );
});
