import { View, type ViewProps } from 'react-native';
import type { ChildScope, Scope } from '../../core/store/scope';
import { useSnapshot } from '../../react/useSelection';
import { component, type Component } from '../shared/component';
import { useThemedProps } from '../shared/useThemedProps';
import type { ThemePickerLabels } from './labels';
import { OptionGroup } from './OptionGroup';
import { sectionsFor } from './sections';
import { SwitchRow } from './SwitchRow';

export interface ThemePickerProps extends Omit<ViewProps, 'children'> {
  labels?: ThemePickerLabels;
  /** Offers one palette for the light scheme and one for the dark, each with a preview. */
  paletteForEachScheme?: boolean;
}

const SPACED = { gap: 20 };

const rootOf = (scope: Scope | ChildScope): Scope =>
  'parent' in scope ? rootOf(scope.parent) : scope;

/** A settings section for the mode, palette, contrast and listed settings of the nearest instance. */
export const ThemePicker: Component<ThemePickerProps, View> = /* @__PURE__ */ component<
  ThemePickerProps,
  View
>('ThemePicker', function ThemePicker(given, ref) {
  const [scope, { labels, paletteForEachScheme, style, ...passed }] = useThemedProps(
    'ThemePicker',
    given,
  );
  const { store } = scope;
  // The choice is the whole app's, whatever scope the picker stands in.
  const snapshot = useSnapshot(rootOf(scope), (whole) => whole);
  const sections = sectionsFor(snapshot, {
    modes: store.getState().modes,
    paletteForEachScheme,
    labels,
  });
  return (
    <View {...passed} ref={ref} style={[SPACED, style]}>
      {sections.map(({ id, title, choices, isSwitch }) => {
        const Row = isSwitch ? SwitchRow : OptionGroup;
        // A static page cannot know the stored choice, and marks none rather than the wrong one.
        const chosen = snapshot.state.isHydrated
          ? choices.findIndex(({ isChosen }) => isChosen)
          : -1;
        return <Row key={id} scope={scope} title={title} choices={choices} chosen={chosen} />;
      })}
    </View>
  );
});
