import { useContext } from 'react';
import type { Scope } from '../core/store/scope';
import { nearestScopeContext } from '../react/context';
import { createEngine } from '../react/engine';
import { standardPalette } from './standardPalette';

let fallback: Scope | undefined;

/** The nearest scope of any instance. With no provider, the standard palette following the OS. */
export function useStandardScope(): Scope {
  const nearest = useContext(nearestScopeContext());
  return nearest ?? (fallback ??= createEngine({ ...standardPalette, syncPlatform: false }));
}
