// All the tests' apps are in one build, which Metro then makes once for each platform.
import { openComponentsApp } from './components';
import { openElementsApp } from './elements';
import { openEngineApp } from './engine';
import { openPreferencesApp } from './preferences';
import { openScreensApp } from './screens';
import { openStyledApp, openStylePropsApp } from './styled';

export * from './controls';

type Methods = Record<string, (...args: unknown[]) => unknown>;

const apps = {
  engine: openEngineApp,
  components: openComponentsApp,
  elements: openElementsApp,
  preferences: openPreferencesApp,
  screens: openScreensApp,
  styled: openStyledApp,
  styleProps: openStylePropsApp,
};
let app: Methods;

export function open(name: string, ...args: unknown[]) {
  app = (apps as Methods)[name]!(...args) as Methods;
}

/** Calls a function of the app that is open. */
export const run = (name: string, ...args: unknown[]) => app[name]!(...args);
