// Finds out what a wrapper adds to every element, and which props and styles it leaves alone.
import { StyleSheet, type ViewStyle } from 'react-native';
import { isEqual, mapValues, type Tokens } from '../core/base/values';
import { callWrapper, type Call, type Wrapper } from './callWrapper';

/** What a wrapper does in one place: inside text, or outside it. */
export interface Probe extends Omit<Call, 'props'> {
  /** The props that it adds, and apart from them the style. */
  defaults: Tokens;
  defaultStyle: Tokens;
  /** Whether it hands on any style as it is, without a look at it. */
  ignoresStyle: boolean;
  /** Whether it adds no more than its defaults to these. */
  leavesAlone(props: Tokens, style: unknown): boolean;
}

export const withoutUndefined = (object: Tokens): Tokens =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

export const flatten = (style: unknown): Tokens =>
  (StyleSheet.flatten(style as ViewStyle) ?? {}) as Tokens;

/** Stands in for objects, and notes whether anything looks inside one. */
function createWatch() {
  const noting =
    <Args extends unknown[], Result>(look: (...args: Args) => Result) =>
    (...args: Args) => {
      watch.wasRead = true;
      return look(...args);
    };
  const traps = {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    ownKeys: noting(Reflect.ownKeys),
  };
  const watch = {
    wasRead: false,
    over: (value: unknown) =>
      value && typeof value === 'object' ? new Proxy(value, traps) : value,
  };
  return watch;
}

export function probe(wrapper: Wrapper, isInText: boolean): Probe | undefined {
  const styleWatch = createWatch();
  const emptyStyle = styleWatch.over({});
  const plain = callWrapper(wrapper, { style: emptyStyle, children: 'text' }, isInText);
  if (!plain) return undefined;
  const { props: added, ...call } = plain;
  const { style: addedStyle, children, ...defaults } = withoutUndefined(added);
  if (children !== 'text') return undefined;
  const ignoresStyle = addedStyle === emptyStyle && !styleWatch.wasRead;
  const defaultStyle = withoutUndefined(flatten(addedStyle));

  function leavesAlone({ children, ...others }: Tokens, style: unknown) {
    // One object answers for all that this name may hold, so the wrapper must not care what is in it.
    const watch = createWatch();
    const props = { ...mapValues(others, watch.over), children };
    const own = mapValues(flatten(style), watch.over);
    const tried = callWrapper(wrapper, { ...props, style: { ...own } }, isInText);
    if (tried?.type !== call.type || watch.wasRead) return false;
    const { style: triedStyle, ...triedProps } = tried.props;
    return (
      isEqual(withoutUndefined(triedProps), { ...defaults, ...withoutUndefined(props) }) &&
      isEqual(withoutUndefined(flatten(triedStyle)), withoutUndefined({ ...defaultStyle, ...own }))
    );
  }

  return { ...call, defaults, defaultStyle, ignoresStyle, leavesAlone };
}
