/** @jest-environment jsdom */
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { createTheming as createDomTheming } from 'react-native-livery/dom';
import { definition } from '../support/themes';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

test.each([
  ['react-native-web', createTheming, View],
  ['/dom', createDomTheming as typeof createTheming, 'div' as never],
])("in jsdom, an element has a sheet's real colour on %s", async (_, create, Host) => {
  const { ThemeProvider, makeStyles, toggleTheme } = create({ ...definition, storage: null });
  const useStyles = makeStyles(({ colors }, { width }: { width: number }) => ({
    card: { backgroundColor: colors.background, width },
  }));
  const Card = ({ width }: { width: number }) => (
    <Host id="card" style={useStyles({ width }).card} />
  );
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const shownAt = (width: number) => {
    act(() =>
      root.render(
        <ThemeProvider>
          <Card width={width} />
        </ThemeProvider>,
      ),
    );
    const style = getComputedStyle(document.getElementById('card')!);
    return [style.backgroundColor, style.width];
  };
  expect(shownAt(1)).toEqual(['rgb(255, 255, 255)', '1px']);
  for (let width = 2; width < 40; width++) shownAt(width);
  await act(() => toggleTheme());
  expect(shownAt(40)).toEqual(['rgb(0, 0, 17)', '40px']);
  act(() => root.unmount());
});
