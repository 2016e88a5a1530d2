import type { Scope } from '../core/store/scope';

/** On the web the browser restyles the whole page at once, so there is nothing to put off. */
export const useDeferredScope = (parent: Scope): Scope => parent;
