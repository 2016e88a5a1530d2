import type * as t from '@babel/types';
import type { Leftover } from '../find/reasons';
import type { App } from '../read/model';
import type { ThemeModule } from '../read/themeModule';
import type { Routes } from '../route/route';
import type { FileEditor } from './fileEditor';
import type { Supplies } from './supplies';

/** What each part of the rewrite works with. */
export interface Context {
  readonly app: App;
  readonly theme: ThemeModule;
  readonly routes: Routes;
  readonly supplies: Supplies;
  readonly leftovers: Leftover[];
  /** What is left for the person to do. */
  readonly nextSteps: string[];
  editorOf(node: t.Node): FileEditor;
}
