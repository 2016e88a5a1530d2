// A transition covers the app with a picture of it. On Android, Skia draws that picture view by view
// (ViewScreenshotService.java), and gets two things wrong that the components must not depend on.
import { useContext } from 'react';
import { Platform, StyleSheet, type StyleProp, type ViewStyle } from 'react-native';
import { picturedContext } from '../../react/picturedContext';

/** It ignores `overflow: 'hidden'`, so what fills a round corner must be round itself. */
export const isPictureUnclipped = (): boolean => Platform.OS === 'android';

/** It moves text and text fields by their own padding and border. */
export const usePictureShiftsPadding = (): boolean =>
  useContext(picturedContext()) && Platform.OS === 'android';

export const cornersOf = (style: StyleProp<ViewStyle>): ViewStyle =>
  Object.fromEntries(
    Object.entries(StyleSheet.flatten(style) ?? {}).filter(([name]) =>
      /^border\w*Radius$/.test(name),
    ),
  );
