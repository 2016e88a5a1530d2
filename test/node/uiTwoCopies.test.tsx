import React from 'react';
import { renderToString } from 'react-dom/server';
import { TextScope } from 'react-native-livery/ui';

test('a scope reaches the text of a library that loaded a second copy of the package', () => {
  let library!: typeof import('react-native-livery/ui');
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    library = require('react-native-livery/ui');
  });
  expect(library.TextScope).not.toBe(TextScope);
  const page = renderToString(
    <TextScope style={{ letterSpacing: 7 }}>
      <library.Text>words</library.Text>
    </TextScope>,
  );
  expect(page).toContain('letter-spacing:7px');
});
