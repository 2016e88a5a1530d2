import { useRef, type ReactNode } from 'react';
import { StyleSheet, View, type GestureResponderEvent } from 'react-native';
import type { TouchAreaProps } from './touchAreaProps';

interface Touch {
  left: number;
  pageY: number;
  isDragging: boolean;
  isHandedOver: boolean;
}

const PROBE = { position: 'absolute', start: 0, width: 1, height: 1 } as const;

/**
 * Two responders share a touch. The inner one takes it at the start, and lets a scroll view have
 * it. Once it is a sideways drag the outer one takes over, because only a grant can tell Android's
 * native scroll views to keep off.
 */
export function TouchArea(props: TouchAreaProps): ReactNode {
  const { gesture, isDisabled, style, width, onWidth, isReversed, onReversed, children } = props;
  const touch = useRef<Touch>({ left: 0, pageY: 0, isDragging: false, isHandedOver: false });
  const xOf = (pageX: number) =>
    isReversed ? touch.current.left + width - pageX : pageX - touch.current.left;

  function move({ nativeEvent: { pageX, pageY } }: GestureResponderEvent) {
    touch.current.isDragging = gesture.move(xOf(pageX), pageY - touch.current.pageY) !== undefined;
  }
  const ending = (finish: () => void) => () => {
    touch.current.isDragging = false;
    finish();
  };

  return (
    <View
      style={style}
      onLayout={({ nativeEvent }) => onWidth(nativeEvent.layout.width)}
      onMoveShouldSetResponder={() => touch.current.isDragging}
      onResponderGrant={() => (touch.current.isHandedOver = true)}
      onResponderMove={move}
      onResponderTerminationRequest={() => false}
      onResponderRelease={ending(gesture.release)}
      onResponderTerminate={ending(gesture.cancel)}
    >
      {children}
      {/* An ancestor's `direction` style can mirror the layout, and I18nManager does not know. */}
      <View style={PROBE} onLayout={({ nativeEvent }) => onReversed(nativeEvent.layout.x > 0)} />
      {/* With no children, it is always the view that `locationX` is measured in. */}
      <View
        style={StyleSheet.absoluteFill}
        onStartShouldSetResponder={() => !isDisabled}
        onResponderGrant={({ nativeEvent: { pageX, pageY, locationX } }) => {
          touch.current = {
            left: pageX - locationX,
            pageY,
            isDragging: false,
            isHandedOver: false,
          };
          gesture.begin(xOf(pageX), width, true);
        }}
        onResponderMove={move}
        onResponderTerminationRequest={() =>
          touch.current.isHandedOver || !touch.current.isDragging
        }
        onResponderRelease={ending(gesture.release)}
        onResponderTerminate={() => touch.current.isHandedOver || ending(gesture.cancel)()}
      />
    </View>
  );
}
