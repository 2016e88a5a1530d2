// A theme is built in this order: the palette's, then each setting, then `updateTheme`'s patches.
// Each step is remembered, so the same inputs give the same object.
import { fail, quote } from '../base/errors';
import type { Tokens } from '../base/values';
import { patchChecked } from './checkPalette';
import type { FullLook, ThemeEntry } from './look';
import { merge, resolvePatch, type AnyPatch } from './merge';
import { nearest, type Registry } from './registry';
import type { Setting, SettingValue } from './settings';

/** How many values of a setting with no list are remembered, since a slider can send thousands. */
const RECENT_VALUES = 4;

const applyPatch = (registry: Registry, entry: ThemeEntry, patch: unknown) =>
  patchChecked(entry, patch, registry.hasStrictKeys ? [] : registry.entries);

function applySetting(registry: Registry, entry: ThemeEntry, setting: Setting, value: unknown) {
  const results = setting.results(entry);
  let result = results.get(value);
  if (!result) {
    try {
      const patch = setting.apply?.(entry.theme, value as SettingValue, entry.look);
      result = patch ? applyPatch(registry, entry, patch) : entry;
    } catch (error) {
      result = { error };
    }
    if (results.size >= (setting.values?.length ?? RECENT_VALUES)) results.clear();
    results.set(value, result);
  }
  return result;
}

/** A palette's theme under these settings. Where `apply` throws, `onFailure` hears, and the default holds. */
export function withSettings(
  registry: Registry,
  original: ThemeEntry,
  values: FullLook['settings'],
  onFailure?: (setting: Setting, error: unknown) => void,
): ThemeEntry {
  return registry.settings.reduce((entry, setting) => {
    for (const value of [values?.[setting.name], setting.default]) {
      const result = applySetting(registry, entry, setting, value);
      if ('theme' in result) return result;
      onFailure?.(setting, result.error);
    }
    return entry;
  }, original);
}

/** Throws if the `apply` of a setting in `changed` does, for any of `entries`. */
export function assertApplies(
  registry: Registry,
  entries: readonly ThemeEntry[],
  values: Tokens,
  changed: Tokens = values,
): void {
  for (const entry of entries) {
    withSettings(registry, entry, values, ({ name }, error) => {
      const reason = String((error as Error | undefined)?.message ?? error).replace('Livery: ', '');
      if (name in changed)
        fail(`setting ${quote(name)} cannot be ${quote(values[name])}: ${reason}`);
    });
  }
}

function withPatches(registry: Registry, entry: ThemeEntry) {
  let patched = registry.patched.get(entry);
  if (!patched) {
    patched = entry;
    for (const patch of registry.patches) {
      try {
        patched = applyPatch(registry, patched, resolvePatch(patch, patched));
      } catch (error) {
        // It was checked when it was given, but on the palettes and settings of that moment.
        registry.onError(error);
      }
    }
    registry.patched.set(entry, patched);
  }
  return patched;
}

/** The theme that paints a look. */
export const entryFor = (registry: Registry, look: FullLook): ThemeEntry =>
  withPatches(registry, withSettings(registry, nearest(registry.entries, look), look.settings));

/** Adds a patch. It is tried on every theme under `values`, and throws if it does not fit one. */
export function withPatch(
  registry: Registry,
  patch: AnyPatch,
  values: FullLook['settings'],
): Registry {
  const patched = new WeakMap<ThemeEntry, ThemeEntry>();
  for (const original of registry.entries) {
    const entry = withSettings(registry, original, values);
    const before = withPatches(registry, entry);
    patched.set(entry, applyPatch(registry, before, resolvePatch(patch, before)));
  }
  const patches = [...registry.patches];
  // Object patches in a row fold into one, so a slider that sends thousands costs no memory.
  const folds = typeof patch === 'object' && typeof patches.at(-1) === 'object';
  patches.push(folds ? merge(patches.pop()!, patch) : patch);
  return { ...registry, patches, patched };
}

export const withoutPatches = (registry: Registry): Registry =>
  registry.patches.length ? { ...registry, patches: [], patched: new WeakMap() } : registry;
