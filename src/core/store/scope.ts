import { assertOneOf } from '../base/errors';
import { memoByObject } from '../base/memo';
import { hasOwn, isEqual } from '../base/values';
import { assertPalette } from '../preference/preference';
import { entryFor } from '../themes/buildTheme';
import {
  CONTRASTS,
  opposite,
  SCHEMES,
  type Contrast,
  type FullLook,
  type Scheme,
  type ThemeEntry,
} from '../themes/look';
import { patchEntry, resolvePatch, type AnyPatch } from '../themes/merge';
import { nearest, type Registry } from '../themes/registry';
import type { ServerPage } from './serverPage';
import { createSnapshot, type Snapshot } from './snapshot';
import type { Store } from './store';

export interface ScopeProps {
  scheme?: Scheme | 'inverse';
  palette?: string;
  contrast?: Contrast;
  override?: AnyPatch;
}

/**
 * A function from the root's look to a theme. It stays the same object across switches, so a
 * switch never changes a React context.
 */
export interface Scope {
  readonly store: Store;
  /** Whether a `Pacer` keeps its components in step: see react/subscription.tsx. */
  readonly isPaced?: boolean;
  /** On the web, below a provider. */
  readonly page?: ServerPage;
  now(): Snapshot;
  /** What a server renders, and what hydration must repeat. */
  initial(): Snapshot;
  /** The look that is painted here when the root shows `root`. */
  pick(root: FullLook, registry: Registry): FullLook;
  /** What `pick` does, as text: it is equal for scopes that pick alike. */
  readonly picks: string;
  /** Applies the overrides of this scope and of those above it. */
  patch(entry: ThemeEntry): ThemeEntry;
}

export interface ChildScope extends Scope {
  readonly parent: Scope;
  props: ScopeProps;
}

const same = <Value>(value: Value) => value;

export const createRootScope = (
  store: Store,
  own: Pick<Scope, 'now' | 'initial' | 'isPaced' | 'page'>,
): Scope => ({ store, ...own, pick: same, picks: '', patch: same });

function createChildScope(parent: Scope, props: ScopeProps): ChildScope {
  const { scheme, palette, contrast } = props;
  if (scheme != null) assertOneOf('scheme', scheme, [...SCHEMES, 'inverse']);
  if (contrast != null) assertOneOf('contrast', contrast, CONTRASTS);
  const { store } = parent;
  // A name that never was a palette is a mistake in the code. One that has gone is not.
  if (palette != null && !store.palettes.wasRemoved(palette))
    assertPalette(palette, store.getState().registry);

  function within(outer: FullLook, { entries, palettes }: Registry): FullLook {
    const wanted = scheme === 'inverse' ? opposite(outer.scheme) : (scheme ?? outer.scheme);
    // The palette may have been removed.
    const own = palette != null && hasOwn(palettes, palette) ? palette : undefined;
    const paletteIn = (one: Scheme) =>
      own ?? (one === outer.scheme ? outer.palette : outer.otherPalette);
    const { look } = nearest(entries, {
      scheme: wanted,
      palette: paletteIn(wanted),
      contrast: contrast ?? outer.contrast,
    });
    return { ...outer, ...look, otherPalette: paletteIn(opposite(look.scheme)) };
  }
  const patch = memoByObject((entry: ThemeEntry) => {
    const { override } = scope.props;
    return override ? patchEntry(parent.patch(entry), override, true) : parent.patch(entry);
  });
  let last: Snapshot | undefined;
  const view = memoByObject(({ state, look: outer, themes }: Snapshot) => {
    const look = within(outer, themes.registry);
    const entry = patch(entryFor(themes.registry, look));
    return (last = createSnapshot({ themes, look, entry }, state, last));
  });
  const scope: ChildScope = {
    ...parent,
    parent,
    props,
    now: () => view(parent.now()),
    initial: () => view(parent.initial()),
    pick: (root, registry) => within(parent.pick(root, registry), registry),
    picks: parent.picks + JSON.stringify([scheme, palette, contrast]),
    patch,
  };
  return scope;
}

/** An override written inline is new on every render, so it is judged by what it says. */
function saysTheSame(scope: ChildScope, props: ScopeProps) {
  const [a, b] = [scope.props.override, props.override];
  if (isEqual(scope.props, props)) return true;
  if (typeof a !== 'function' || !isEqual(scope.props, { ...props, override: a })) return false;
  const { look, themes } = scope.store.getState().shown;
  const { registry } = themes;
  try {
    return registry.entries.every((root) => {
      const picked = scope.pick(
        { ...look, ...root.look, otherPalette: root.look.palette },
        registry,
      );
      const outer = scope.parent.patch(entryFor(registry, picked));
      return isEqual(resolvePatch(a, outer), resolvePatch(b, outer));
    });
  } catch {
    return false;
  }
}

const SHARED_SCOPES = 16;
const sharedUnder = memoByObject<Scope, ChildScope[]>(() => []);

/** The scope for these props. Equal scopes are shared, so rows that each have one share sheets. */
export function scopeFor(parent: Scope, props: ScopeProps, previous?: Scope): Scope {
  if (Object.values(props).every((value) => value == null)) return parent;
  const own = previous as ChildScope | undefined;
  if (own?.parent === parent && saysTheSame(own, props)) {
    // The newest closure is the one to run on themes that come later.
    own.props = props;
    return own;
  }
  if (typeof props.override === 'function') return createChildScope(parent, props);
  const shared = sharedUnder(parent);
  let scope = shared.find((one) => isEqual(one.props, props));
  if (!scope && shared.push((scope = createChildScope(parent, props))) > SHARED_SCOPES) {
    shared.shift();
  }
  return scope;
}
