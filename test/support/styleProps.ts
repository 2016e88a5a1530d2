// Generated trees of `Box` and `Text`, over every style prop that Restyle lists.
import fc from 'fast-check';
import type { restyleProps, Tree } from '../hermes/apps/besideRestyle';

type Listed = ReturnType<typeof restyleProps>;

/** Values for the props that take no token. The first pattern that fits a name holds. */
const VALUES: [RegExp, unknown[]][] = [
  [/^visible$|^includeFontPadding$/, [true, false]],
  [
    /Offset$/,
    [
      { width: 1, height: 2 },
      { width: 0, height: -3 },
    ],
  ],
  [/pacity$/, [0, 0.5, 1]],
  [/^border.*Width$|Radius$|^elevation$|^letterSpacing$|^flex(Grow|Shrink)?$/, [0, 1, 3]],
  [/^(min|max)?(width|height)$|^(top|right|bottom|left|start|end|flexBasis)$/i, [0, 40, '50%']],
  [/^fontSize$|^lineHeight$/, [12, 31]],
  [/^aspectRatio$/, [1, 1.5]],
  [/^overflow$/, ['hidden', 'visible']],
  [/^align|^justify/, ['center', 'flex-end']],
  [/^flexDirection$/, ['row', 'column-reverse']],
  [/^flexWrap$/, ['wrap', 'nowrap']],
  [/^position$/, ['absolute', 'relative']],
  [/^borderStyle$|^textDecorationStyle$/, ['dotted', 'solid']],
  [/^fontFamily$/, ['serif', 'monospace']],
  [/^fontStyle$/, ['italic', 'normal']],
  [/^fontWeight$/, ['300', 'bold', 600]],
  [/^fontVariant$/, [['small-caps'], ['tabular-nums', 'small-caps']]],
  [/^textAlign$/, ['center', 'right']],
  [/^textAlignVertical$/, ['top', 'center']],
  [/^verticalAlign$/, ['top', 'middle']],
  [/^textDecorationLine$/, ['underline', 'none']],
  [/^textTransform$/, ['uppercase', 'none']],
  [/^writingDirection$/, ['ltr', 'rtl']],
];

function valuesOf(name: string, tokens: string[] | null) {
  const values = tokens?.filter((key) => key !== 'defaults');
  return values ?? VALUES.find(([pattern]) => pattern.test(name))![1];
}

const element = (type: Tree['type'], props: Tree['props'], children: Tree['children']): Tree => ({
  type,
  props,
  children,
});

/** One tree for each prop, in which an element has it with each of its values and by breakpoint. */
export const eachPropAlone = (listed: Listed): Tree[] =>
  (['Box', 'Text'] as const).flatMap((type) =>
    Object.entries(listed[type]).map(([name, tokens]) => {
      const values = valuesOf(name, tokens);
      const all = [...values, { compact: values[0], expanded: values[1] }, { medium: values[1] }];
      const words = type === 'Text' ? [name] : [];
      return element(
        'Box',
        {},
        all.map((value) => element(type, { [name]: value }, words)),
      );
    }),
  );

function propsOf(listed: Listed['Box']) {
  const entries = Object.entries(listed).map(([name, tokens]) => {
    const plain = fc.constantFrom(...valuesOf(name, tokens));
    const byBreakpoint = fc.dictionary(fc.constantFrom('compact', 'medium', 'expanded'), plain, {
      minKeys: 1,
      noNullPrototype: true,
    });
    return fc.tuple(fc.constant(name), fc.oneof(plain, plain, byBreakpoint));
  });
  const style = fc.constantFrom({ padding: 3 }, [{ opacity: 0.25 }, null, { width: 9 }]);
  return fc
    .array(fc.oneof(...entries, ...Array(5).fill(fc.tuple(fc.constant('style'), style))), {
      maxLength: 10,
      size: 'max',
    })
    .map((pairs) => Object.fromEntries(pairs as [string, unknown][]));
}

export function anyTree(listed: Listed): fc.Arbitrary<Tree> {
  const variant = fc.constantFrom({}, { variant: 'title' }, { variant: 'note' });
  const text = fc
    .tuple(variant, propsOf(listed.Text))
    .map(([first, props]) => element('Text', { ...first, ...props }, ['Words']));
  const box = (child: fc.Arbitrary<Tree>) =>
    fc
      .tuple(propsOf(listed.Box), fc.array(child, { maxLength: 3 }))
      .map(([props, children]) => element('Box', props, children));
  return box(fc.oneof(text, box(text)));
}
