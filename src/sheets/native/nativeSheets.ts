import type { Variant } from '../../core/themes/look';
import { isEqual } from '../../core/base/values';
import type { Sheet } from '../cache/sheet';
import type { SheetStrategy } from '../cache/sharedSheet';

/** Literal sheets. One that equals the sheet before it is that sheet, so nothing renders. */
export const nativeSheets: SheetStrategy = ({ build, followSwitches }) => {
  let shown: Variant | undefined;
  let sheet: Sheet;
  followSwitches();
  return {
    prepare({ variant }) {
      if (variant === shown) return;
      const next = build(variant, sheet);
      if (!isEqual(next, sheet)) sheet = next;
      shown = variant;
    },
    sheetFor: () => sheet,
  };
};
