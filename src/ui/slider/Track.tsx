import { Fragment, type ReactNode } from 'react';
import { View } from 'react-native';
import { isWeb } from '../shared/isWeb';
import { activeSpan, DOT, GAP, segmentsOf } from './geometry';
import type { SliderStyles } from './sliderSheet';

/** Yoga and browsers both leave room unused when the factors of a row add up to less than 1. */
const grow = (share: number) => share * 1000;

interface PlacedProps {
  styles: SliderStyles;
  /** In order along the track. Each node's margins must cancel its width. */
  items: { key: number; at: number; node: ReactNode }[];
}

/** Sets things along the track with spacers, which need no measuring and mirror by themselves. */
export function Placed({ styles, items }: PlacedProps): ReactNode {
  return (
    <View style={styles.overlay}>
      {items.map(({ key, at, node }, index) => (
        <Fragment key={key}>
          <View style={{ flexGrow: grow(at - (items[index - 1]?.at ?? 0)) }} />
          {node}
        </Fragment>
      ))}
      <View style={{ flexGrow: grow(1 - (items[items.length - 1]?.at ?? 0)) }} />
    </View>
  );
}

interface TrackProps {
  styles: SliderStyles;
  handles: readonly number[];
  ticks: readonly number[];
  isCentered: boolean;
  travel: number;
}

export function Track({ styles, handles, ticks, isCentered, travel }: TrackProps): ReactNode {
  const segments = segmentsOf(handles, isCentered, travel);
  const [from, to] = activeSpan(handles, isCentered);
  // With no ticks, a stop dot marks each end that the fill does not start from.
  const stops = isCentered || handles.length > 1 ? [0, 1] : [1];
  const dots = (ticks.length ? ticks : stops)
    .filter((at) => handles.every((handle) => Math.abs(handle - at) * travel >= GAP + DOT / 2))
    .filter((at) => !isCentered || at !== 0.5)
    .map((at) => {
      const style = at >= from && at <= to ? styles.activeDot : styles.inactiveDot;
      return { key: at, at, node: <View style={style} /> };
    });
  return (
    <>
      <View style={styles.track}>
        {segments.map(({ from, to, isActive, gaps }, index) => {
          const isOuter = index === 0 || index === segments.length - 1;
          const size = { flexGrow: grow(to - from), flexBasis: isOuter ? GAP : 0 };
          return (
            <View key={index} style={[styles.segment, size]}>
              <View style={{ width: gaps[0] }} />
              <View
                style={[
                  isActive ? styles.activeBar : styles.inactiveBar,
                  index === 0 && styles.firstBar,
                  index === segments.length - 1 && styles.lastBar,
                ]}
              />
              <View style={{ width: gaps[1] }} />
            </View>
          );
        })}
        {isWeb && <View style={styles.edge} />}
      </View>
      <Placed styles={styles} items={dots} />
    </>
  );
}
