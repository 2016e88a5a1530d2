import type { SheetCompiler } from '../cache/compiler';
import { literalBuild } from '../cache/literalBuild';

/** A component gets just what its factory returned. */
export const nativeSheets: SheetCompiler = {
  build: literalBuild,
  present: (find) => ({ get: () => find(false)?.real }),
};
