import type { ReactNode } from 'react';
import ReactFabric from 'react-native/Libraries/Renderer/shims/ReactFabric';
import { complain } from './port';

const ROOT_TAG = 1;

/** Shows `element` as the app, with React Native's real renderer. */
export const render = (element: ReactNode): void =>
  void ReactFabric.render(element, ROOT_TAG, null, true, { onUncaughtError: complain });
