import type { ViewProps } from 'react-native';
import type { ThemeColor } from '../shared/colors';
import type { IconSource } from '../shared/Icon';

export type SliderValue = number | readonly [low: number, high: number];

/** What the handlers get: a number for a number, and a pair for a pair. */
type Reported<Value> = Value extends number ? number : [low: number, high: number];

export interface SliderProps<Value extends SliderValue = number> extends Omit<
  ViewProps,
  'children'
> {
  value?: Value;
  defaultValue?: Value;
  minimumValue?: number;
  maximumValue?: number;
  /** Counted from `minimumValue`. `maximumValue` is always a stop too. */
  step?: number;
  /** Fills the track from its middle. */
  centered?: boolean;
  disabled?: boolean;
  /** Once for each touch, with the value as it was. `onSlidingComplete` follows, however it ends. */
  onSlidingStart?(value: Reported<Value>): void;
  onValueChange?(value: Reported<Value>): void;
  /** Once for each drag, tap, key press or screen reader's adjustment. */
  onSlidingComplete?(value: Reported<Value>): void;
  showTickMarks?: boolean;
  /** `true` shows it while dragging or focused. */
  showValueLabel?: boolean | 'always';
  /** Also what a screen reader says. */
  formatValueLabel?(value: number): string;
  /** What a screen reader calls the two handles of a range. */
  handleLabels?: readonly [low: string, high: string];
  startIcon?: IconSource;
  endIcon?: IconSource;
  /** The active track. */
  containerColor?: ThemeColor;
  /** The handle. */
  contentColor?: ThemeColor;
  inactiveTrackColor?: ThemeColor;
}
