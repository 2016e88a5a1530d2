import { act, render } from '@testing-library/react-native';
import fc from 'fast-check';
import { Fragment, StrictMode } from 'react';
import { Dimensions, StyleSheet, View } from 'react-native';
import { createTheming } from 'react-native-livery';
import { startScenario } from '../../support/sheetScenarioApp';
import { scenarios } from '../../support/sheetScenarios';

jest.useFakeTimers();

function resize(width: number) {
  const window = { width, height: 800, scale: 2, fontScale: 1 };
  Dimensions.set({ window, screen: window });
}

test('every commit equals a direct call of the factory', async () => {
  let checks = 0;
  const property = fc.asyncProperty(scenarios, fc.boolean(), async (scenario, isStrict) => {
    resize(400);
    const root = render(<View />, { wrapper: isStrict ? StrictMode : Fragment });
    const app = startScenario(scenario, {
      createTheming,
      Host: View,
      render: root.rerender,
      width: () => Dimensions.get('window').width,
      measure(_, style) {
        const { height, paddingTop } = StyleSheet.flatten(style) as Record<string, number>;
        return [height!, paddingTop!];
      },
    });
    for (const [index, actions] of scenario.steps.entries()) {
      await act(async () => {
        for (const action of actions) if ('width' in action) resize(action.width);
        app.step(actions);
      });
      // Now and then a deferred screen gets its turn, and a slider pauses.
      if (index % 4 === 3) await act(() => jest.advanceTimersByTimeAsync(400));
      expect(app.verdict().faults).toEqual([]);
    }
    checks += app.verdict().checks;
    root.unmount();
  });
  await fc.assert(property, { seed: 22, numRuns: 100, endOnFailure: true });
  expect(checks).toBeGreaterThan(10_000);
});
