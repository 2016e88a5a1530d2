import React from 'react';
import { act, create, type ReactTestRenderer } from 'react-test-renderer';
import { auditContrast } from 'react-native-livery/color';
import { createMaterialTheme } from 'react-native-livery/material';
import App from '../App';

test('a themed component renders and switches', async () => {
  let app!: ReactTestRenderer;
  await act(async () => void (app = create(<App />)));
  const props = (testID: string) => app.root.findByProps({ testID }).props;
  expect(props('card').style).toEqual({ backgroundColor: '#ffffff' });
  await act(async () => props('switch').onPress());
  expect(props('card').style).toEqual({ backgroundColor: '#151718' });
}, 60_000);

test('the bundled colour libraries load', () => {
  expect(auditContrast(createMaterialTheme('#006A6A'))).toEqual([]);
});
