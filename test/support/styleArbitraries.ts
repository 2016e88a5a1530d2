import fc from 'fast-check';

const one = fc.constantFrom;
const size = one<unknown>(0, 1, 2.5, 12);
const length = fc.oneof(size, one('auto', '5%'));
const color = one(
  '#123',
  '#11223380',
  'red',
  'transparent',
  'rgba(1, 2, 3, 0.456)',
  'hsl(120, 50%, 40%)',
  'inherit',
);
const offset = one({ width: 0, height: 0 }, { width: 0, height: 1 }, { width: 2, height: 2 });

const each = (names: string, value: fc.Arbitrary<unknown>) =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]));
const sidedGroups = (left: string, right: string) => {
  const sides = (name: (side: string) => string, ...more: string[]) =>
    ['', 'Top', 'Bottom', left, right, ...more].map(name).join(' ');
  return [
    each(
      sides((side) => `padding${side}`, 'Horizontal', 'Vertical'),
      size,
    ),
    each(
      sides((side) => `margin${side}`, 'Horizontal', 'Vertical'),
      fc.oneof(length, one(-2)),
    ),
    {
      ...each(
        sides((side) => `border${side}Width`),
        size,
      ),
      borderStyle: one('solid', 'dashed'),
    },
    each(
      sides((side) => `border${side}Color`),
      color,
    ),
    each(`borderRadius borderTop${left}Radius borderBottom${right}Radius`, size),
    {
      ...each(`top bottom inset ${left} ${right}`.toLowerCase(), length),
      position: one('absolute', 'relative'),
      zIndex: one(0, 3),
    },
  ];
};

/**
 * React Native's style properties, in groups whose members compete for the same CSS. Some pairs are
 * kept apart, such as `paddingStart` and `paddingLeft`, or `gap` and `rowGap`: between those, plain
 * `StyleSheet` has no fixed answer on the web, where the rule that the page got last wins.
 */
export const STYLE_GROUPS: Record<string, fc.Arbitrary<unknown>>[] = [
  ...sidedGroups('Left', 'Right'),
  ...sidedGroups('Start', 'End'),
  { ...each('rowGap columnGap', size), direction: one('ltr', 'rtl') },
  { ...each('width height minWidth maxHeight', length), aspectRatio: one<unknown>(1, 1.5, '2/3') },
  {
    flex: one(0, 1, 2, -1),
    ...each('flexGrow flexShrink', one(0, 1, 2)),
    flexBasis: length,
    flexDirection: one('row', 'column-reverse'),
    flexWrap: one('wrap', 'nowrap'),
    ...each('alignItems alignSelf justifyContent', one('center', 'flex-end')),
    gap: size,
  },
  {
    ...each('color backgroundColor textDecorationColor', color),
    opacity: one(0, 0.5, 1),
    display: one('flex', 'none'),
    overflow: one('hidden', 'visible'),
    pointerEvents: one('auto', 'none', 'box-none'),
    backfaceVisibility: one('visible', 'hidden'),
    transform: one<unknown>([{ scale: 2 }], [{ translateX: 3 }, { rotate: '4deg' }], 'scale(3)'),
    transformOrigin: one<unknown>('top left', [1, '50%', 0]),
  },
  {
    ...each(
      'shadowColor textShadowColor',
      color.filter((value) => value !== 'inherit'),
    ),
    ...each('shadowOffset textShadowOffset', offset),
    ...each('shadowRadius textShadowRadius elevation', size),
    shadowOpacity: one(0, 0.3, 1),
    boxShadow: one<unknown>('0 1px 2px red,\n  0 0 4px #0008', [
      { offsetX: 1, offsetY: 2, color: 'blue' },
    ]),
  },
  {
    ...each('fontSize lineHeight letterSpacing', one(2, 12, 20.5)),
    fontWeight: one<unknown>('400', 700, 'bold'),
    fontStyle: one('normal', 'italic'),
    fontFamily: one('System', 'monospace', '"Times New Roman", serif'),
    fontVariant: one(['small-caps'], ['tabular-nums', 'oldstyle-nums']),
    textAlign: one('left', 'center', 'end'),
    textDecorationLine: one('none', 'underline line-through'),
    textTransform: one('none', 'uppercase'),
    writingDirection: one('ltr', 'rtl'),
  },
];
