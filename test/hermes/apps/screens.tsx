import { memo } from 'react';
import { View as NativeView } from 'react-native';
import { createTheming } from 'react-native-livery';
import { standardPalette } from 'react-native-livery/standard';
import { View } from 'react-native-livery/ui';
import { render } from '../phone/surface';

/** A stack of three screens, each with a view of every kind. */
export function openScreensApp() {
  const { ThemeProvider, ThemeScope, makeStyles, useTheme, toggleTheme } =
    createTheming(standardPalette);
  const useStyles = makeStyles(({ colors }) => ({ page: { backgroundColor: colors.background } }));
  const Sheet = ({ name }: { name: string }) => (
    <NativeView testID={name} style={useStyles().page} />
  );
  const Hook = ({ name }: { name: string }) => (
    <NativeView testID={name} style={{ backgroundColor: useTheme().colors.background }} />
  );
  const Screen = memo(({ index }: { index: number }) => (
    <>
      <Sheet name={`sheet ${index}`} />
      <Hook name={`hook ${index}`} />
      <View testID={`ui ${index}`} background="background" />
    </>
  ));
  const focus = (focused: number) =>
    render(
      <ThemeProvider>
        <NativeView testID="focus" nativeID={String(focused)} />
        {[0, 1, 2].map((index) => (
          <ThemeScope key={index} defer={index !== focused}>
            <Screen index={index} />
          </ThemeScope>
        ))}
      </ThemeProvider>,
    );
  focus(0);
  return { focus, toggleTheme };
}
