import { useContext, useRef, type ReactNode } from 'react';
import { isEqual } from '../../core/base/values';
import { cascadeContext, extend, type Layer } from './cascade';

interface InheritProps extends Layer {
  source: string;
  isInText?: boolean;
  children?: ReactNode;
}

/** Adds a layer to the cascade. A layer that says the same as before renders no `Text` again. */
export function Inherit({ source, isInText, children, ...layer }: InheritProps): ReactNode {
  const outer = useContext(cascadeContext());
  const cascade = { ...extend(outer, layer, source), isInText: isInText ?? outer.isInText };
  const last = useRef(cascade);
  // Comparing a sheet's styles would read them.
  const said = (one: object) => ({ ...one, untrimmed: undefined });
  if (!isEqual(said(last.current), said(cascade))) last.current = cascade;
  const { Provider } = cascadeContext();
  return <Provider value={last.current}>{children}</Provider>;
}

/** A component's name in what `logStyle` prints. */
export const sourceName = (name: string, testID: string | undefined): string =>
  testID ? `${name} #${testID}` : name;
