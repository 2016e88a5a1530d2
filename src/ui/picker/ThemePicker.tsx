import { useSyncExternalStore } from 'react';
import { View, type ViewProps } from 'react-native';
import { useSelection } from '../../react/useSelection';
import { component, type Component } from '../shared/component';
import { useThemedProps } from '../shared/useThemedProps';
import { OptionGroup } from './OptionGroup';
import { sectionsFor, type ThemePickerLabels } from './sections';

export interface ThemePickerProps extends Omit<ViewProps, 'children'> {
  labels?: ThemePickerLabels;
}

const SPACED = { gap: 20 };

/** A settings section for the mode, palette and contrast of the nearest instance. */
export const ThemePicker: Component<ThemePickerProps, View> = /* @__PURE__ */ component<
  ThemePickerProps,
  View
>('ThemePicker', function ThemePicker(given, ref) {
  const [scope, { labels, style, ...passed }] = useThemedProps('ThemePicker', given);
  const entries = useSyncExternalStore(
    scope.store.themeChanges.subscribe,
    () => scope.now().entries,
    () => scope.initial().entries,
  );
  // A static page cannot know the stored choice, and marks none rather than the wrong one.
  const preference = useSelection(scope, (state) =>
    state.isHydrated ? state.preference : undefined,
  );
  return (
    <View {...passed} ref={ref} style={[SPACED, style]}>
      {sectionsFor(entries, scope.store.choices().mode, labels).map((section) => (
        <OptionGroup
          key={section.field}
          {...section}
          scope={scope}
          chosen={preference?.[section.field]}
        />
      ))}
    </View>
  );
});
