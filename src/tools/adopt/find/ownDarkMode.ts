import type * as t from '@babel/types';
import { keyOf, lineage, parentOf, sourceOf } from '../read/syntax';

const ASKS_FOR_THE_SCHEME =
  /isDark|dark(Mode|Theme)|scheme|\b(theme|mode|appearance)\w*\s*[!=]==?\s*['"](dark|light)/i;

/** Whether the app picks this value by whether it is dark. */
export const isPickedByScheme = (node: t.Node): boolean =>
  lineage(node).some(
    (one) =>
      ((one.type === 'ConditionalExpression' || one.type === 'IfStatement') &&
        ASKS_FOR_THE_SCHEME.test(sourceOf(one.test))) ||
      (one.type === 'ObjectProperty' && isPairOfSchemes(one)),
  );

function isPairOfSchemes(property: t.ObjectProperty) {
  const keys = (parentOf(property) as t.ObjectExpression).properties.map(keyOf);
  return keys.length === 2 && keys.includes('light') && keys.includes('dark');
}
