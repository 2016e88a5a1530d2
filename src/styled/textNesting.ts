import type { ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Text, View } from 'react-native';
import { firstContextOf } from '../hosts/callWrapper';
import { readContext, sharedContext } from '../react/context';

export interface TextNesting {
  /** Whether the element that is rendering stands inside text. */
  readIsInText(): boolean;
  /** Lets what is inside a text or a view know which it is. */
  mark(element: ReactElement, isText: boolean): ReactElement;
}

const ownContext = /* @__PURE__ */ sharedContext('inText.1', false);

function find(): TextNesting {
  // React Native's own context also knows of text that is not Livery's, such as `Animated.Text`.
  const InText = firstContextOf(View);
  if (InText && InText === firstContextOf(Text)) {
    return { readIsInText: () => !!readContext(InText), mark: (element) => element };
  }
  // It is out of reach on React 18, and where a test runner has put mocks in place of the two.
  return {
    readIsInText: () => readContext(ownContext()),
    mark: (children, value) => jsx(ownContext().Provider, { value, children }),
  };
}

let nesting: TextNesting | undefined;
export const textNesting = (): TextNesting => (nesting ??= find());
