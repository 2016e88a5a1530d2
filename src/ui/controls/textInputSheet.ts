import { Platform, type TextInputProps } from 'react-native';
import { faded, pageScheme } from '../shared/colors';
import { isWeb } from '../shared/isWeb';
import { makeSheet, type Data, type SheetHook } from '../shared/makeSheet';
import { unpickedFont, type UnpickedFont } from '../text/fonts';
import { typeStyle } from '../text/textSheet';
import { typeOf } from '../text/variants';

type State = Record<'isFocused' | 'isInvalid' | 'isDisabled' | 'isMultiline', boolean>;

type Sheet = Record<'container' | 'input' | 'note' | 'placeholder', object> & {
  /** The colours that iOS and Android take as props. */
  native: Data<TextInputProps | undefined>;
  font: Data<UnpickedFont | undefined>;
};

export const useTextInputSheet: SheetHook<State, Sheet> = /* @__PURE__ */ makeSheet(
  (theme, { isFocused, isInvalid, isDisabled, isMultiline }: State, look): Sheet => {
    const { colors } = theme;
    const accent = isInvalid ? colors.error : colors.primary;
    const isMarked = isFocused || isInvalid;
    const borderWidth = isFocused ? 2 : 1;
    const native: TextInputProps = {
      keyboardAppearance: pageScheme(colors, look),
      cursorColor: accent,
      selectionHandleColor: accent,
      // iOS lightens the highlight itself, and takes the cursor's colour from it too.
      selectionColor: Platform.OS === 'ios' ? accent : faded(accent, 0.4, colors.primaryContainer),
    };
    // A line height pushes a single line of text off centre on iOS.
    const { lineHeight, ...type } = typeStyle(theme, 'bodyLarge') as { lineHeight: unknown };
    return {
      container: { gap: 6, opacity: isDisabled ? theme.stateLayer.disabledContent : 1 },
      input: {
        ...type,
        ...(isMultiline && { lineHeight, textAlignVertical: 'top' }),
        ...(isWeb && {
          caretColor: accent,
          // It shows only under forced colours, where the border's colour says nothing.
          outlineColor: 'transparent',
          outlineStyle: isInvalid ? 'dashed' : 'solid',
          outlineWidth: isMarked ? 2 : 0,
          outlineOffset: isFocused ? 2 : -3,
        }),
        color: colors.onSurface,
        minHeight: isMultiline ? 104 : 56,
        // The text stays still as the border thickens.
        paddingHorizontal: 16 - borderWidth,
        paddingVertical: (isMultiline ? 16 : 12) - borderWidth,
        borderWidth,
        borderRadius: theme.shape.small,
        borderColor: isMarked ? accent : colors.outline,
      },
      note: { color: isMarked ? accent : colors.onSurfaceVariant, alignSelf: 'flex-start' },
      placeholder: { color: colors.onSurfaceVariant },
      font: [isWeb ? undefined : unpickedFont(theme.fontFiles, typeOf(theme, 'bodyLarge'))],
      native: [isWeb ? undefined : native],
    };
  },
);
