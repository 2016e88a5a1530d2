import { useImperativeHandle, useRef, type ReactNode, type Ref, type ComponentRef } from 'react';
import { View, type ViewProps } from 'react-native';
import { useFocusRing } from '../shared/focus';
import { isWeb } from '../shared/isWeb';
import { alongLine, isRightToLeft, plainKey, type KeyEvent } from '../shared/keys';
import { Text } from '../text/Text';
import type { Scale } from './scale';
import type { SliderStyles } from './sliderSheet';

export interface HandleControl {
  /** Takes the focus as a pointer does: with no ring. */
  grab(): void;
}

interface HandleProps {
  styles: SliderStyles;
  scale: Scale;
  value: number;
  /** How far it can go before it meets the other handle or the end. */
  limits: [low: number, high: number];
  text: string;
  showLabel: boolean | 'always';
  isPressed: boolean;
  isDisabled: boolean;
  isReversed: boolean;
  /** Its name and hint for screen readers, and the caller's focus handlers. */
  naming: ViewProps;
  controlRef: Ref<HandleControl>;
  adjust(to: (value: number) => number): void;
}

/** How far each input moves the handle, as a share of the range, where there are no stops. */
const ARROW = 0.01;
const SWIPE = 0.05;
const PAGE = 0.1;
const KEY_SHARES: Record<string, number> = {
  ArrowUp: ARROW,
  ArrowDown: -ARROW,
  PageUp: PAGE,
  PageDown: -PAGE,
};
const ACTIONS = [{ name: 'increment' }, { name: 'decrement' }];

export function Handle(props: HandleProps): ReactNode {
  const { styles, scale, value, limits, text, showLabel, isPressed, isDisabled, naming, adjust } =
    props;
  const [isFocused, focusHandlers, setRing] = useFocusRing(naming);
  const hasRing = isFocused && !isDisabled;
  const view = useRef<ComponentRef<typeof View>>(null);
  useImperativeHandle(props.controlRef, () => ({
    grab() {
      (view.current as unknown as HTMLElement).focus({ preventScroll: true });
      setRing(false);
    },
  }));

  function onKeyDown(event: KeyEvent) {
    const key = plainKey(event);
    const isReversed = isWeb ? isRightToLeft(event.currentTarget) : props.isReversed;
    const share = KEY_SHARES[key] ?? alongLine(key, isReversed) * ARROW;
    const end = key === 'Home' ? scale.min : key === 'End' ? scale.max : undefined;
    if (isDisabled || (!share && end === undefined)) return;
    event.preventDefault();
    setRing(true);
    adjust((old) => end ?? (Math.abs(share) === PAGE ? scale.move : scale.nudge)(old, share));
  }

  const semantics: ViewProps = isWeb
    ? {
        role: 'slider',
        tabIndex: isDisabled ? -1 : 0,
        'aria-valuemin': limits[0],
        'aria-valuemax': limits[1],
        'aria-valuenow': value,
        'aria-valuetext': text,
      }
    : {
        accessible: true,
        focusable: !isDisabled,
        accessibilityRole: 'adjustable',
        // A fraction here crashes the new architecture, so the real value goes as text.
        accessibilityValue: {
          min: 0,
          max: 100,
          now: Math.round(scale.fractionOf(value) * 100),
          text,
        },
        accessibilityActions: ACTIONS,
        onAccessibilityAction({ nativeEvent: { actionName } }) {
          const sign = actionName === 'increment' ? 1 : actionName === 'decrement' ? -1 : 0;
          if (sign && !isDisabled) adjust((old) => scale.nudge(old, sign * SWIPE));
        },
      };

  return (
    <View
      {...naming}
      {...semantics}
      {...focusHandlers}
      {...{ onKeyDown }}
      aria-disabled={isDisabled}
      ref={view}
      style={styles.handle}
    >
      <View style={[styles.grip, isPressed && styles.pressedGrip, hasRing && styles.ring]} />
      {(showLabel === 'always' || (showLabel && (isPressed || hasRing))) && (
        <View aria-hidden style={styles.labelHolder}>
          <View style={styles.label}>
            <Text variant="labelLarge" style={styles.labelText}>
              {text}
            </Text>
            {isWeb && <View style={styles.edge} />}
          </View>
        </View>
      )}
    </View>
  );
}
