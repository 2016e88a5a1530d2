import { useEffect, useRef, useState, type ReactNode } from 'react';
import { I18nManager, View } from 'react-native';
import { assertOneOf, quote, warn } from '../../core/base/errors';
import { component } from '../shared/component';
import { Icon, type IconSource } from '../shared/Icon';
import { isWeb } from '../shared/isWeb';
import type { RefProps } from '../../react/refTypes';
import { useThemedProps } from '../shared/useThemedProps';
import { ticksOf, travelOf, USUAL_WIDTH } from './geometry';
import { Handle, type HandleControl } from './Handle';
import { createScale } from './scale';
import { useSliderSheet } from './sliderSheet';
import { TouchArea } from './TouchArea';
import { Placed, Track } from './Track';
import type { SliderProps, SliderValue } from './types';
import { useSliding } from './useSliding';

type SliderComponent = <Value extends SliderValue = number>(
  props: SliderProps<Value> & RefProps<View>,
) => ReactNode;

const HANDLE_LABELS = ['Minimum', 'Maximum'] as const;

function useScale(minimum: number, maximum: number, step: number) {
  const scale = createScale(minimum, maximum, step);
  const isAsGiven = scale.min === minimum && scale.max === maximum && scale.step === step;
  useEffect(() => {
    if (isAsGiven) return;
    warn(
      `a Slider runs from ${quote(minimum)} to ${quote(maximum)} in steps of ${quote(step)}. Use finite numbers, with minimumValue at most maximumValue and a step of 0 or more.`,
    );
  }, [isAsGiven, minimum, maximum, step]);
  return scale;
}

export const Slider: SliderComponent = /* @__PURE__ */ component<SliderProps<SliderValue>, View>(
  'Slider',
  function Slider(given, ref) {
    const [scope, props] = useThemedProps('Slider', given);
    const {
      value,
      defaultValue,
      onSlidingStart,
      onValueChange,
      onSlidingComplete,
      minimumValue = 0,
      maximumValue = 1,
      step = 0,
      centered,
      disabled = false,
      showTickMarks = true,
      showValueLabel = true,
      formatValueLabel,
      handleLabels = HANDLE_LABELS,
      startIcon,
      endIcon,
      containerColor,
      contentColor,
      inactiveTrackColor,
      style,
      accessibilityLabel,
      'aria-label': name = accessibilityLabel,
      accessibilityLabelledBy,
      'aria-labelledby': labelledBy = accessibilityLabelledBy as string,
      accessibilityHint,
      onFocus,
      onBlur,
      ...passed
    } = props;
    assertOneOf('showValueLabel', showValueLabel, [true, false, 'always']);
    const styles = useSliderSheet(scope, {
      containerColor,
      contentColor,
      inactiveTrackColor,
      disabled,
    });
    const scale = useScale(minimumValue, maximumValue, step);
    const { values, pressedIndex, gesture, adjust } = useSliding(scope, props, scale);
    const [width, setWidth] = useState(USUAL_WIDTH);
    const [isReversed, setReversed] = useState(!!I18nManager.isRTL);
    const controls = useRef<(HandleControl | null)[]>([]);

    const isRange = values.length > 1;
    const places = values.map(scale.fractionOf);
    const travel = travelOf(width);
    const label = { 'aria-label': name, 'aria-labelledby': labelledBy };
    const rangeLabel = (index: number) => ({
      'aria-label': name ? `${name}, ${handleLabels[index]}` : handleLabels[index],
    });
    const handles = values.map((one, index) => ({
      key: index,
      at: places[index]!,
      node: (
        <Handle
          styles={styles}
          scale={scale}
          value={one}
          limits={[values[index - 1] ?? scale.min, values[index + 1] ?? scale.max]}
          text={String((formatValueLabel ?? scale.format)(one))}
          showLabel={showValueLabel}
          isPressed={pressedIndex === index}
          isDisabled={disabled}
          isReversed={isReversed}
          naming={{ ...(isRange ? rangeLabel(index) : label), accessibilityHint, onFocus, onBlur }}
          controlRef={(control) => void (controls.current[index] = control)}
          adjust={(to) => adjust(index, to)}
        />
      ),
    }));
    const icon = (source?: IconSource) =>
      source ? <Icon scope={scope} source={source} size={24} ink={styles.icon} /> : null;

    return (
      <View
        {...(isWeb && isRange && { role: 'group', ...label })}
        {...passed}
        ref={ref}
        style={[styles.root, style]}
      >
        {icon(startIcon)}
        <TouchArea
          gesture={gesture}
          isDisabled={disabled}
          style={styles.area}
          width={width}
          onWidth={setWidth}
          isReversed={isReversed}
          onReversed={setReversed}
          onGrab={(index) => controls.current[index]?.grab()}
        >
          <Track
            styles={styles}
            handles={places}
            ticks={showTickMarks ? ticksOf(scale, travel) : []}
            isCentered={!!centered && !isRange}
            travel={travel}
          />
          <Placed styles={styles} items={handles} />
        </TouchArea>
        {icon(endIcon)}
      </View>
    );
  },
) as SliderComponent;
