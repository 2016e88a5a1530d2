// What the style around a fill says of the surface that it paints.
import type { Use } from '../find/find';
import { lineage, sourceOf } from '../read/syntax';

const hasNeighbour =
  (pattern: RegExp) =>
  ({ node }: Use) =>
    !!lineage(node)
      .find((one) => one.type === 'ObjectExpression')
      ?.properties.some((one) => pattern.test(sourceOf(one)));

export const fillsTheScreen: (use: Use) => boolean = hasNeighbour(
  /^(flex(Grow)?: 1|height: .100%.|\.\.\.StyleSheet\.absoluteFill\w*)$/,
);

export const castsShadow: (use: Use) => boolean = hasNeighbour(
  /^((elevation|shadowOpacity): (?!0$)|boxShadow|\.\.\..*[sS]hadow)/,
);
