import { useRef, type PointerEvent, type ReactNode } from 'react';
import { View } from 'react-native';
import { isRightToLeft } from '../shared/keys';
import type { TouchAreaProps } from './touchAreaProps';

type Event = PointerEvent<HTMLElement>;

function xOf({ currentTarget: area, clientX }: Event) {
  const { left, right, width } = area.getBoundingClientRect();
  // The box is as painted, which under a transform is not as laid out.
  return ((isRightToLeft(area) ? right - clientX : clientX - left) * area.offsetWidth) / width;
}

/** `touch-action` leaves vertical scrolling to the browser, which then cancels the pointer. */
export function TouchArea(props: TouchAreaProps): ReactNode {
  const { gesture, isDisabled, style, onWidth, onGrab, children } = props;
  const held = useRef<{ id: number; y: number; index?: number }>(undefined);
  const ending = (finish: () => void) => (event: Event) => {
    if (held.current?.id !== event.pointerId) return;
    held.current = undefined;
    finish();
  };
  function grab(index: number | undefined) {
    if (index !== undefined && index !== held.current!.index) onGrab((held.current!.index = index));
  }
  const handlers: object = {
    onPointerDown(event: Event) {
      if (isDisabled || held.current || event.button !== 0) return;
      const isFinger = event.pointerType !== 'mouse';
      held.current = { id: event.pointerId, y: event.clientY };
      event.currentTarget.setPointerCapture(event.pointerId);
      const index = gesture.begin(xOf(event), event.currentTarget.offsetWidth, isFinger);
      if (!isFinger) grab(index);
    },
    onPointerMove(event: Event) {
      if (held.current?.id !== event.pointerId) return;
      grab(gesture.move(xOf(event), event.clientY - held.current.y));
    },
    onPointerUp: ending(gesture.release),
    onPointerCancel: ending(gesture.cancel),
    // Left alone, it would take the focus from the handle and start a text selection.
    onMouseDown: (event: Event) => isDisabled || event.preventDefault(),
  };
  return (
    <View
      {...handlers}
      style={style}
      onLayout={({ nativeEvent }) => onWidth(nativeEvent.layout.width)}
    >
      {children}
    </View>
  );
}
