import { useContext, type Context } from 'react';
import type { Scope } from '../core/store/scope';
import { nearestScopeContext } from '../react/context';
import { createEngine } from '../react/engine';
import { standardPalette } from './standardPalette';

// Kept, because under Metro each use of another module's export runs a require().
let context: Context<Scope | undefined> | undefined;
let fallback: Scope | undefined;

/** The nearest scope of any instance. With no provider, the standard palette following the OS. */
export function useStandardScope(): Scope {
  const nearest = useContext((context ??= nearestScopeContext()));
  return nearest ?? (fallback ??= createEngine({ ...standardPalette, syncPlatform: false }));
}
