import { useRef, useState } from 'react';
import { isEqual } from '../../core/base/values';
import type { Scope } from '../../core/store/scope';
import { INSET, travelOf } from './geometry';
import { clamp, type Scale } from './scale';
import type { SliderProps, SliderValue } from './types';
import { useAwaitedValues } from './useAwaitedValues';

/** A pointer's progress. `x` is in points from the side where the minimum is. */
export interface Gesture {
  /** A finger may only be starting to scroll, so it moves nothing yet. Returns the nearest handle. */
  begin(x: number, width: number, isFinger: boolean): number;
  /** Returns the handle that is being dragged, if one is yet. */
  move(x: number, verticalDistance: number): number | undefined;
  release(): void;
  /** Something else, such as a scroll view, has taken the pointer. */
  cancel(): void;
}

interface Drag {
  startX: number;
  travel: number;
  /** From the handle's centre to where it was grabbed, so that it does not jump. */
  offset: number;
  isOnHandle: boolean;
  /** A finger that has not yet shown whether it drags or scrolls. */
  isWaiting: boolean;
  hasChanged: boolean;
  index: number;
  values: number[];
}

export interface Sliding {
  /** One value for each handle. */
  values: number[];
  pressedIndex: number | undefined;
  gesture: Gesture;
  /** A whole change in one go, as by a key. */
  adjust(index: number, to: (value: number) => number): void;
}

/** How far a finger goes sideways before it counts as a drag. */
const SLOP = 4;

function valuesOf(value: SliderValue | undefined, scale: Scale): number[] {
  if (!Array.isArray(value)) return [scale.limit(value)];
  return [scale.limit(value[0]), scale.limit(value[1])].sort((a, b) => a - b);
}

/** `values` with one handle moved, but not past the other. */
const withHandle = (values: number[], index: number, value: number) =>
  values.map((old, at) =>
    at === index ? clamp(value, values[at - 1] ?? -Infinity, values[at + 1] ?? Infinity) : old,
  );

/** A slider's value, and what pointers and keys do to it. */
export function useSliding(scope: Scope, props: SliderProps<SliderValue>, scale: Scale): Sliding {
  const { value, defaultValue, centered, onSlidingStart, onValueChange, onSlidingComplete } = props;
  const [own, setOwn] = useState(defaultValue);
  const [pressed, setPressed] = useState<{ index: number; values: number[]; given: unknown }>();
  const dragging = useRef<Drag>(undefined);
  const [awaited, waitWith] = useAwaitedValues(scope, value);

  // A recycled row may lose its `value`, and must not fall back on where the last item was dragged.
  if (value != null && !isEqual(own, defaultValue)) setOwn(defaultValue);

  // A handle follows the pointer even if the parent stores the value only at the end. Once the
  // parent does answer with a value, that rules, so it can set limits of its own.
  if (pressed?.given !== undefined && !isEqual(pressed.given, value)) {
    setPressed({ ...pressed, given: undefined });
  }
  // A range's callbacks take a pair and the others a number, which the props' union cannot say.
  const shape = (values: number[]) => (values.length > 1 ? [...values] : values[0]) as never;
  const draft = pressed?.given === undefined ? awaited : pressed.values;
  const values = valuesOf(
    (draft && shape(draft)) ?? value ?? own ?? (centered ? scale.valueAt(0.5) : undefined),
    scale,
  );

  function change(before: number[], after: number[]) {
    if (isEqual(before, after)) return false;
    if (value == null) setOwn(shape(after));
    onValueChange?.(shape(after));
    return true;
  }

  function dragTo(drag: Drag, x: number) {
    if (props.disabled) return;
    // The parent may have moved the other handle.
    const before = values.map((one, at) => (at === drag.index ? drag.values[at]! : one));
    const target = scale.valueAt((x - drag.offset - INSET) / drag.travel);
    // Handles that began on the same spot part in the direction of the first move.
    if (!drag.hasChanged && before[0] === before[1]) drag.index = target > before[0]! ? 1 : 0;
    const after = (drag.values = withHandle(before, drag.index, target));
    if (!change(before, after)) return;
    drag.hasChanged = true;
    setPressed((old) => old && { ...old, index: drag.index, values: after });
  }

  function complete(last: number[]) {
    onSlidingComplete?.(shape(last));
    waitWith(last);
  }

  function end() {
    const drag = dragging.current;
    if (!drag) return;
    dragging.current = undefined;
    setPressed(undefined);
    complete(drag.values);
  }

  const gesture: Gesture = {
    begin(x, width, isFinger) {
      const travel = travelOf(width);
      const offsets = values.map((one) => x - INSET - scale.fractionOf(one) * travel);
      const index = offsets.length > 1 && offsets[0]! + offsets[1]! > 0 ? 1 : 0;
      const isOnHandle = Math.abs(offsets[index]!) <= INSET;
      const offset = isOnHandle ? offsets[index]! : 0;
      const drag = {
        startX: x,
        travel,
        offset,
        isOnHandle,
        hasChanged: false,
        isWaiting: isFinger,
        index,
        values,
      };
      dragging.current = drag;
      onSlidingStart?.(shape(values));
      setPressed({ index, values, given: value });
      if (!isFinger && !isOnHandle) dragTo(drag, x);
      return drag.index;
    },
    move(x, verticalDistance) {
      const drag = dragging.current;
      if (!drag) return undefined;
      const distance = Math.abs(x - drag.startX);
      if (drag.isWaiting && distance <= Math.max(SLOP, Math.abs(verticalDistance)))
        return undefined;
      drag.isWaiting = false;
      if (distance || drag.hasChanged) dragTo(drag, x);
      return drag.index;
    },
    release() {
      const drag = dragging.current;
      if (drag?.isWaiting && !drag.isOnHandle) dragTo(drag, drag.startX);
      end();
    },
    cancel: end,
  };

  return {
    values,
    pressedIndex: pressed?.index,
    gesture,
    adjust(index, to) {
      const after = withHandle(values, index, to(values[index]!));
      if (change(values, after)) complete(after);
    },
  };
}
