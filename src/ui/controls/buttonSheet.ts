import { assertOneOf } from '../../core/base/errors';
import { accentOn, colorForScheme, faded, isNeutral, colorOn } from '../shared/colors';
import { controlStates } from '../shared/Control';
import { forcedEdge, PRINTED_WHOLE } from '../shared/forcedColors';
import { makeSheet, type SheetHook } from '../shared/makeSheet';
import type { Cascade } from '../text/cascade';

export type ButtonVariant = 'filled' | 'tonal' | 'outlined' | 'text';
export type ButtonShape = 'pill' | 'rounded';

interface Look extends Pick<Cascade, 'lightSurface' | 'darkSurface'> {
  variant: ButtonVariant;
  shape: ButtonShape;
  isDisabled: boolean;
  hasLabel: boolean;
}

type Sheet = Record<
  keyof ReturnType<typeof controlStates> | 'control' | 'edge' | 'ink' | 'label',
  object
>;

export const useButtonSheet: SheetHook<Look, Sheet> = /* @__PURE__ */ makeSheet(
  (theme, { variant, shape, isDisabled, hasLabel, lightSurface, darkSurface }: Look, look) => {
    const { colors, stateLayer } = theme;
    const surface = colorForScheme(colors, look.scheme, lightSurface, darkSurface);
    const accent = accentOn(colors, surface);
    const paints = {
      filled: [colors.primary, colors.onPrimary],
      tonal: [colors.secondaryContainer, colors.onSecondaryContainer],
      outlined: ['transparent', accent],
      text: ['transparent', accent],
    } as const;
    assertOneOf('Button variant', variant, Object.keys(paints));
    assertOneOf('Button shape', shape, ['pill', 'rounded']);

    const plain = colorOn(colors, surface);
    const dim = faded(plain, stateLayer.disabledContainer, colors.surfaceContainerHighest);
    const [fill, usualInk] = paints[variant];
    const ink = isDisabled ? faded(plain, stateLayer.disabledContent, colors.outline) : usualInk;
    const outline = isNeutral(surface) ? colors.outline : accent;
    const borderWidth = variant === 'outlined' ? 1 : 0;
    return {
      ...controlStates(theme, ink, isNeutral(surface) ? colors.secondary : accent),
      control: {
        flexDirection: 'row',
        alignItems: 'center',
        justifyContent: 'center',
        gap: 8,
        minWidth: 48,
        minHeight: 48,
        maxWidth: '100%',
        paddingVertical: 8,
        paddingHorizontal: (!hasLabel ? 12 : variant === 'text' ? 16 : 24) - borderWidth,
        borderRadius: shape === 'pill' ? theme.shape.full : theme.shape.medium,
        borderWidth,
        borderColor: isDisabled ? dim : outline,
        backgroundColor: isDisabled && fill !== 'transparent' ? dim : fill,
        ...PRINTED_WHOLE,
      },
      edge: forcedEdge(
        isDisabled ? 'GrayText' : 'ButtonText',
        variant === 'filled' ? 2 : 1,
        borderWidth,
      ),
      ink: { color: ink },
      label: { color: ink, flexShrink: 1, textAlign: 'center' },
    };
  },
);
