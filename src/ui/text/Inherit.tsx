import { useContext, useRef, type ReactNode } from 'react';
import { isEqual } from '../../core/values';
import { CascadeContext, extend, type Layer } from './cascade';

interface InheritProps extends Layer {
  source: string;
  isInText?: boolean;
  children?: ReactNode;
}

/** Adds a layer to the cascade. A layer that says the same as before renders no `Text` again. */
export function Inherit({ source, isInText, children, ...layer }: InheritProps): ReactNode {
  const outer = useContext(CascadeContext);
  const cascade = { ...extend(outer, layer, source), isInText: isInText ?? outer.isInText };
  const last = useRef(cascade);
  if (!isEqual(last.current, cascade)) last.current = cascade;
  return <CascadeContext.Provider value={last.current}>{children}</CascadeContext.Provider>;
}

/** A component's name in what `logStyle` prints. */
export const sourceName = (name: string, testID: string | undefined): string =>
  testID ? `${name} #${testID}` : name;
