import { isEqual } from '../../core/base/values';
import type { SheetCompiler } from '../cache/sharedSheet';
import type { Sheet } from '../cache/sheet';

/** Literal sheets. One that equals the sheet before it is that sheet, so nothing renders. */
export const nativeSheets: SheetCompiler = ({ build, followSwitches }) => {
  let sheet: Sheet;
  followSwitches();
  return {
    prepare({ entry }) {
      const next = build(entry, undefined, sheet);
      if (!isEqual(next, sheet)) sheet = next;
    },
    sheetFor: () => sheet,
  };
};
