import type { ReactNode } from 'react';
import {
  Pressable,
  View,
  type PressableProps,
  type PressableStateCallbackType,
} from 'react-native';
import { mergeStyle } from '../../core/themes/mergeProps';
import type { StandardTheme } from '../../core/themes/standardTheme';
import { listStyles } from '../../react/useDefaultProps';
import { component, type Component } from './component';
import { focusRing, useFocusRing } from './focus';
import { forcedInk } from './forcedColors';
import { isWeb } from './isWeb';
import { plainKey, type KeyEvent, type KeyProps } from './keys';
import type { Style } from './makeSheet';
import { cornersOf, isPictureUnclipped } from './picture';

type ControlStyles<One> = Record<
  'control' | 'edge' | 'activeEdge' | 'ring' | 'layer' | 'hovered' | 'pressed',
  One
>;

interface ControlProps extends Omit<PressableProps, 'children' | 'onKeyDown'>, KeyProps {
  styles: ControlStyles<Style>;
  children?: ReactNode;
}

/** The styles that `Control` needs beside `control` and `edge`. `ink` is the colour of its content. */
export const controlStates = (
  { stateLayer }: StandardTheme,
  ink: string,
  ringColor: string,
): Omit<ControlStyles<object>, 'control' | 'edge'> => ({
  activeEdge: isWeb ? forcedInk('Highlight') : {},
  ring: focusRing(ringColor),
  layer: {
    position: 'absolute',
    top: 0,
    right: 0,
    bottom: 0,
    left: 0,
    backgroundColor: ink,
    opacity: 0,
    ...(isWeb && {
      borderRadius: 'inherit',
      transitionProperty: 'opacity',
      transitionDuration: '100ms',
    }),
  },
  hovered: { opacity: stateLayer.hover },
  pressed: { opacity: stateLayer.pressed },
});

// The state layer takes the control's corners, whatever the caller makes them.
const CLIPPED = { overflow: 'hidden' };

/** A `Pressable` with Material's state layer and focus ring. */
export const Control: Component<ControlProps, View> = /* @__PURE__ */ component<ControlProps, View>(
  'Control',
  function Control({ styles, style, children, ...props }, ref) {
    const [hasRing, focusHandlers] = useFocusRing(props);
    function onKeyDown(event: KeyEvent) {
      // Before 0.22, react-native-web gives the space bar to buttons only. When it takes the key,
      // it has kept the page from scrolling by now.
      const isTaken = event.isDefaultPrevented();
      props.onKeyDown?.(event);
      const isCheckable = /^(switch|radio|checkbox)$/.test(props.role ?? '');
      if (isTaken || plainKey(event) !== ' ' || !isCheckable || props.disabled) return;
      event.preventDefault();
      // react-native-web hands a key's event to `onPress` too, though the type is a touch's.
      if (!event.nativeEvent.repeat) props.onPress?.(event as never);
    }
    const own = [styles.control, !isWeb && CLIPPED, hasRing && !props.disabled && styles.ring];
    const merged = mergeStyle(own, style, listStyles) as PressableProps['style'];
    const cornersIn = (state: PressableStateCallbackType) =>
      isPictureUnclipped() && cornersOf(typeof merged === 'function' ? merged(state) : merged);
    return (
      <Pressable
        {...props}
        {...focusHandlers}
        {...(isWeb && { onKeyDown })}
        ref={ref}
        style={merged}
      >
        {(state: { pressed: boolean; hovered?: boolean }) => (
          <>
            <View
              style={[
                styles.layer,
                cornersIn(state),
                state.hovered && styles.hovered,
                state.pressed && styles.pressed,
              ]}
            />
            {isWeb && (
              <View style={[styles.edge, (state.hovered || state.pressed) && styles.activeEdge]} />
            )}
            {children}
          </>
        )}
      </Pressable>
    );
  },
);
