import { use, useContext, type ElementType, type ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { isEqual, type Tokens } from '../core/base/values';
import { functionOf, type Wrapper } from './callWrapper';
import { probe, type Probe } from './probe';
import { createShapes } from './shapes';

/** The names of a component's own props, which React Native is not to get. */
export type OwnProps = Readonly<Record<string, true | undefined>>;

/** The native component beneath React Native's `View` or `Text`, for when that would add only defaults. */
export interface BareHost {
  /** What the wrapper lays beneath every style. */
  defaultStyle: Tokens;
  /** Whether the wrapper never looks at a style, so that `leavesStyle` need not be asked. */
  ignoresStyle: boolean;
  /** Whether the wrapper would hand on this flat style as it is. */
  leavesStyle(style: Tokens): boolean;
  /**
   * The native element, or nothing if the wrapper has work to do on these props. `style` must begin
   * with `defaultStyle`, and the rest of it must pass `leavesStyle`. Call it only during a render.
   */
  render(
    props: Tokens,
    own: OwnProps,
    style: unknown,
    children: unknown,
    ref: unknown,
  ): ReactElement | undefined;
  /** The wrapper. Call it in place, and do not render it, so that needing it remounts nothing. */
  wrap: Wrapper;
}

const isPassed = (name: string, own: OwnProps) =>
  name !== 'children' && name !== 'style' && own[name] !== true;

function rendererFor(place: Probe): BareHost['render'] {
  const { type, defaults, InText, useContextCalls } = place;
  const { root, extend } = createShapes();
  const hasDefaults = Object.keys(defaults).length > 0;

  function leavesAlone(props: Tokens, own: OwnProps, children: unknown, ref: unknown) {
    const passed = Object.entries(props).filter(([name]) => isPassed(name, own));
    return place.leavesAlone(
      { ...Object.fromEntries(passed), children, ref: ref ?? undefined },
      {},
    );
  }

  return (props, own, style, children, ref) => {
    const passed: Tokens = { style, children };
    if (hasDefaults) Object.assign(passed, defaults);
    let shape = root;
    for (const name in props) {
      if (name === 'children' || name === 'style' || own[name] === true) continue;
      const value = props[name];
      if (value !== undefined) passed[name] = value;
      shape = extend(shape, name, value);
    }
    if (ref) shape = extend(shape, 'ref', (passed.ref = ref));
    if (!(shape.isLeftAlone ??= leavesAlone(props, own, children, ref))) return undefined;
    if (process.env.NODE_ENV !== 'production') {
      // React checks that each render calls the same hooks, and the next may call the wrapper.
      // eslint-disable-next-line react-hooks/rules-of-hooks
      for (let call = 0; call < useContextCalls; call++) useContext(InText);
    }
    return jsx(type as ElementType, passed);
  };
}

/** Nothing, if `component` does more than a native element can stand in for. */
export function createBareHost(component: unknown): BareHost | undefined {
  const wrap = functionOf(component);
  const outside = wrap && probe(wrap, false);
  if (!outside) return undefined;
  const { InText, defaultStyle } = outside;
  // A style is prepared before its place is known, so it must do for both.
  const probed = probe(wrap, true);
  const inside = isEqual(probed?.defaultStyle, defaultStyle) ? probed : undefined;
  const places = inside ? [outside, inside] : [outside];
  const [renderOutside, renderInside] = places.map(rendererFor);
  const { root, extend } = createShapes();

  return {
    wrap,
    defaultStyle,
    ignoresStyle: places.every((place) => place.ignoresStyle),
    leavesStyle(style) {
      let shape = root;
      for (const name in style) shape = extend(shape, name, style[name]);
      return (shape.isLeftAlone ??= places.every((place) => place.leavesAlone({}, style)));
    },
    render(props, own, style, children, ref) {
      // eslint-disable-next-line react-hooks/rules-of-hooks -- this runs in its caller's render
      const isInText = use(InText);
      const render =
        isInText === false ? renderOutside : isInText === true ? renderInside : undefined;
      return render?.(props, own, style, children, ref);
    },
  };
}
