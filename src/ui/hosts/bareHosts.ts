import type { Context, ElementType, ReactElement } from 'react';
import type { Tokens } from '../../core/base/values';

/** The native components beneath React Native's `View` and `Text`, and those two as functions. */
export interface BareHosts {
  view: ElementType;
  text: ElementType;
  /** Whether plain text is a stop of its own for screen readers, unless told otherwise. */
  isTextAccessible: boolean;
  /** Whether an element stands inside text. */
  InText: Context<boolean>;
  /** Each is called in place, and not rendered, so that needing it does not remount the view. */
  wrapView(props: Tokens): ReactElement;
  wrapText(props: Tokens): ReactElement;
}

/** The releases whose wrappers do just what bareView.ts and bareText.ts do in their place. */
const KNOWN_VERSIONS = ['0.85', '0.86', '0.89'];

type Wrapper = BareHosts['wrapView'] & {
  displayName?: string;
  /** Some Babel set-ups compile the wrapper to a `forwardRef`. */
  render?(props: Tokens, ref: unknown): ReactElement;
};

/** The wrapper's own function, unless Jest's preset or a library has put another in its place. */
function asFunction(wrapper: Wrapper, name: string): BareHosts['wrapView'] | undefined {
  const { displayName, render } = wrapper;
  if (displayName !== name || wrapper.prototype?.isReactComponent) return undefined;
  if (render) return (props) => render(props, props.ref);
  return typeof wrapper === 'function' ? wrapper : undefined;
}

function find(): BareHosts | null {
  // An import of what older versions lack would be an error to some bundlers and to the types.
  const native = require('react-native');
  const version = native.ReactNativeVersion;
  const os = native.Platform.OS;
  if (!KNOWN_VERSIONS.includes(`${version?.major}.${version?.minor}`)) return null;
  // Both hold on a phone. In a test runner, the native components may be missing or stood in for.
  if (!Reflect.get(globalThis, 'RN$Bridgeless')) return null;
  if (typeof native.unstable_NativeView !== 'string') return null;
  const wrapView = asFunction(native.View, 'View');
  const wrapText = asFunction(native.Text, 'Text');
  if (!wrapView || !wrapText || (os !== 'ios' && os !== 'android')) return null;
  return {
    view: native.unstable_NativeView,
    text: native.unstable_NativeText,
    isTextAccessible: os === 'ios',
    InText: native.unstable_TextAncestorContext,
    wrapView,
    wrapText,
  };
}

let hosts: BareHosts | null | undefined;

/** Null where the wrappers must be rendered as they are. The answer never changes. */
export const bareHosts = (): BareHosts | null => (hosts === undefined ? (hosts = find()) : hosts);
