import type { ThemeEntry } from '../../core/themes/look';
import { isEqual } from '../../core/base/values';
import type { Sheet } from '../cache/sheet';
import type { SheetCompiler } from '../cache/sharedSheet';

/** Literal sheets. One that equals the sheet before it is that sheet, so nothing renders. */
export const nativeSheets: SheetCompiler = ({ build, followSwitches }) => {
  let shown: ThemeEntry | undefined;
  let sheet: Sheet;
  followSwitches();
  return {
    prepare({ entry }) {
      if (entry === shown) return;
      const next = build(entry, sheet);
      if (!isEqual(next, sheet)) sheet = next;
      shown = entry;
    },
    sheetFor: () => sheet,
  };
};
