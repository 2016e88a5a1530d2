import { assertOneOf } from '../base/errors';
import { createSnapshot, type Snapshot } from './snapshot';
import {
  CONTRASTS,
  opposite,
  SCHEMES,
  type Contrast,
  type Look,
  type Scheme,
  type ThemeEntry,
} from '../themes/look';
import { memoByObject } from '../base/memo';
import { patchEntry, resolvePatch, type AnyPatch } from '../themes/merge';
import { assertPalette } from '../preference/preference';
import { nearest, type ThemeEntries } from '../themes/registry';
import type { Store } from './store';
import { isEqual } from '../base/values';

export interface ScopeSettings {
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
  /** False with no provider above, where a server's page lacks the rules that pick a look. */
  readonly hasProvider: boolean;
  now(): Snapshot;
  /** What a server renders, and what hydration must repeat. */
  initial(): Snapshot;
  /** The registered theme that is used here when the root shows `root`. */
  pick(root: ThemeEntry, entries: ThemeEntries): ThemeEntry;
  /** Applies the overrides of this scope and of those above it. */
  patch(entry: ThemeEntry): ThemeEntry;
}

export interface ChildScope extends Scope {
  readonly parent: Scope;
  settings: ScopeSettings;
}

const same = (entry: ThemeEntry) => entry;

export const createRootScope = (
  store: Store,
  hasProvider: boolean,
  now: () => Snapshot,
  initial: () => Snapshot,
): Scope => ({ store, hasProvider, now, initial, pick: same, patch: same });

function createChildScope(parent: Scope, settings: ScopeSettings): ChildScope {
  const { scheme, palette, contrast } = settings;
  if (scheme != null) assertOneOf('scheme', scheme, [...SCHEMES, 'inverse']);
  if (contrast != null) assertOneOf('contrast', contrast, CONTRASTS);
  if (palette != null) assertPalette(palette, parent.store.choices().palette);

  const within = (outer: Look, entries: ThemeEntries) =>
    nearest(entries, {
      scheme: scheme === 'inverse' ? opposite(outer.scheme) : (scheme ?? outer.scheme),
      palette: palette ?? outer.palette,
      contrast: contrast ?? outer.contrast,
    });
  const patch = memoByObject((entry: ThemeEntry) => {
    const { override } = scope.settings;
    return override ? patchEntry(parent.patch(entry), override, true) : parent.patch(entry);
  });
  let last: Snapshot | undefined;
  const view = memoByObject(
    ({ state, entries }: Snapshot) =>
      (last = createSnapshot(entries, patch(within(state, entries)), state, last)),
  );
  const scope: ChildScope = {
    ...parent,
    parent,
    settings,
    now: () => view(parent.now()),
    initial: () => view(parent.initial()),
    pick: (root, entries) => within(parent.pick(root, entries).look, entries),
    patch,
  };
  return scope;
}

/** An override written inline is new on every render, so it is judged by what it says. */
function saysTheSame(scope: ChildScope, settings: ScopeSettings) {
  const [a, b] = [scope.settings.override, settings.override];
  if (isEqual(scope.settings, settings)) return true;
  if (typeof a !== 'function' || !isEqual(scope.settings, { ...settings, override: a }))
    return false;
  const { entries } = scope.parent.now();
  try {
    return entries.every((root) => {
      const outer = scope.parent.patch(scope.pick(root, entries));
      return isEqual(resolvePatch(a, outer), resolvePatch(b, outer));
    });
  } catch {
    return false;
  }
}

const SHARED_SCOPES = 16;
const sharedUnder = memoByObject<Scope, ChildScope[]>(() => []);

/** The scope for these settings. Equal scopes are shared, so rows that each have one share sheets. */
export function scopeFor(parent: Scope, settings: ScopeSettings, previous?: Scope): Scope {
  if (Object.values(settings).every((value) => value == null)) return parent;
  const own = previous as ChildScope | undefined;
  if (own?.parent === parent && saysTheSame(own, settings)) {
    // The newest closure is the one to run on themes that come later.
    own.settings = settings;
    return own;
  }
  if (typeof settings.override === 'function') return createChildScope(parent, settings);
  const shared = sharedUnder(parent);
  let scope = shared.find((one) => isEqual(one.settings, settings));
  if (!scope && shared.push((scope = createChildScope(parent, settings))) > SHARED_SCOPES) {
    shared.shift();
  }
  return scope;
}
