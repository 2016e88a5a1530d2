import type { Tokens } from '../../core/base/values';
import type { Insets } from './sheet';

/** What a factory can read that differs from one component to the next. */
export interface OwnInputs {
  readonly props: Tokens;
  /** A function, since only a component that needs them should read their context. */
  insets(): Insets;
}

/** One such thing: a prop, by its name, or else the function that reads it. */
export type OwnKey = string | ((inputs: OwnInputs) => unknown);

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** Read by a factory that asks which props there are. */
export const PROP_NAMES: OwnKey = ({ props }) => Object.keys(props).join();

export const EDGES: Record<string, OwnKey> = {
  top: (inputs) => inputs.insets().top,
  right: (inputs) => inputs.insets().right,
  bottom: (inputs) => inputs.insets().bottom,
  left: (inputs) => inputs.insets().left,
};

export const ownValue = (key: OwnKey, inputs: OwnInputs): unknown =>
  typeof key === 'string' ? inputs.props[key] : key(inputs);

/** The inputs with all taken out that was not read, so that the rest can be freed. */
export function onlyRead(inputs: OwnInputs, keys: ReadonlySet<OwnKey>): OwnInputs {
  const props: Tokens = {};
  if (keys.has(PROP_NAMES)) for (const name of Object.keys(inputs.props)) props[name] = undefined;
  for (const key of keys) {
    if (typeof key === 'string' && key in inputs.props) props[key] = inputs.props[key];
  }
  const insets = Object.values(EDGES).some((edge) => keys.has(edge)) ? inputs.insets() : NO_INSETS;
  return { props, insets: () => insets };
}
