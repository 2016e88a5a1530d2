// Palettes that are added at run time. One that is kept is stored under a key of its own, and the
// preference's field `kept` lists it with a hash of its text. So an app that keeps none reads no
// more at launch, and another tab can tell that one has changed.
import { assertOneOf, fail, quote, warn } from '../base/errors';
import { hashOf, hasOwn, isPlain, toSafeName, type Tokens } from '../base/values';
import { assertPalette } from '../preference/preference';
import { createWriter, readObject, type Storages } from '../preference/storage';
import type { Palette } from '../themes/look';
import { mendPalette } from '../themes/mendPalette';
import { withoutPalette, withPalettes, type Registry } from '../themes/registry';
import type { Event, State } from './state';

export interface RegisterPaletteOptions<Name extends string = string> {
  /** The palette that supplies each token that is missing or of another type. Unknown keys are dropped. */
  base?: Name;
  /** Also stores the palette, so that it is there for the next launch's first frame. It must be JSON. */
  keep?: boolean;
}

export interface Palettes {
  register(name: string, palette: Palette, options?: RegisterPaletteOptions): void;
  remove(name: string): void;
  /** Brings in the palettes that the stored record lists. */
  restore(isFromTab?: boolean): void;
}

interface Host {
  storageKey: string;
  storages: Storages;
  /** A server's storage is not the person's, so nothing is kept there. */
  isServer?: boolean;
  getState(): State;
  dispatch(event: Event): void;
  /** Changes the themes as the app's code asked, which a server's render may have seen too. */
  changeThemes(change: (registry: Registry) => Registry): void;
  onError(error: unknown): void;
}

/** In characters of JSON. Android's AsyncStorage and a page's `localStorage` hold about 5 million. */
const MAX_LENGTH = 100_000;
const MAX_KEPT = 20;

export function createPalettes(host: Host, builtIn: readonly string[]): Palettes {
  const { storages, getState, dispatch, onError } = host;
  /** The hash of each palette that is, or is being, read from storage. */
  const restored = new Map<string, unknown>();
  const writers = new Map<string, ((text: string) => void)[]>();
  const keptNow = () => {
    const { kept } = getState().record;
    return new Map(Object.entries(isPlain(kept) ? kept : {}).filter(([, hash]) => hash != null));
  };
  const isRegistered = (name: string) => hasOwn(getState().registry.palettes, name);

  // SecureStore takes only letters, digits, dots, dashes and underscores in a key.
  const keyOf = (name: string) => `${host.storageKey}.palette.${toSafeName(name)}`;

  /** The storage's interface cannot remove a key, so a palette is forgotten by writing nothing. */
  function store(name: string, text: string) {
    const targets = [storages.local, storages.primary];
    if (!writers.has(name))
      writers.set(
        name,
        targets.map((one) => createWriter(one, keyOf(name), onError)),
      );
    for (const write of writers.get(name)!) write(text);
    dispatch({ type: 'kept', name, hash: text ? hashOf(text) : undefined });
  }

  function added(
    registry: Registry,
    name: string,
    palette: Palette,
    base?: string,
    mended: string[] = [],
  ) {
    const fitted = base ? mendPalette(palette, registry.entries, base, mended) : palette;
    return withPalettes(registry, [[name, fitted]]);
  }

  function textToKeep(name: string, palette: Palette, base?: string) {
    const refuse = (problem: string) => fail(`palette ${quote(name)} cannot be kept: ${problem}.`);
    const text = JSON.stringify({ v: 1, base, palette }, function (this: Tokens, key) {
      const value = this[key];
      const isJson =
        value == null ||
        /^(string|boolean)$/.test(typeof value) ||
        Number.isFinite(value) ||
        isPlain(value) ||
        Array.isArray(value);
      return isJson ? value : refuse(`${quote(key)} is ${quote(value)}. Use only JSON`);
    });
    if (builtIn.includes(name)) refuse('createTheming has one of that name. Use another');
    if (text.length > MAX_LENGTH)
      refuse(`it has ${text.length} characters of JSON. Use ${MAX_LENGTH} at most`);
    if (!keptNow().has(name) && keptNow().size >= MAX_KEPT) {
      refuse(`${MAX_KEPT} are kept already. Call removePalette on one`);
    }
    return text;
  }

  function load(name: string, hash: unknown) {
    restored.set(name, hash);
    dispatch({ type: 'waitBegan', part: keyOf(name) });
    const onRead = (stored?: Tokens) => {
      try {
        // The app may have registered or removed it in the meantime.
        if (restored.get(name) !== hash) return;
        if (!stored) fail(`the kept palette ${quote(name)} cannot be read. Register it again.`);
        const { registry } = getState();
        const base = stored.base
          ? isRegistered(`${stored.base}`)
            ? `${stored.base}`
            : 'default'
          : undefined;
        dispatch({
          type: 'themes',
          registry: added(registry, name, stored.palette as Palette, base),
        });
      } catch (error) {
        onError(error);
      } finally {
        dispatch({ type: 'waitEnded', parts: [keyOf(name)] });
      }
    };
    readObject(storages, keyOf(name), onRead, onError);
  }

  return {
    register(name, palette, options = {}) {
      const { base, keep } = options;
      for (const key in options) assertOneOf('registerPalette option', key, ['base', 'keep']);
      if (base !== undefined) assertPalette(base, getState().registry);
      const text = keep && textToKeep(name, palette, base);
      const mended: string[] = [];
      host.changeThemes((registry) => added(registry, name, palette, base, mended));
      restored.delete(name);
      if (mended.length) {
        onError(
          new Error(
            `Livery: palette ${quote(name)} was mended from ${quote(base)} at ${mended.join(', ')}.`,
          ),
        );
      }
      if (!text || host.isServer) return;
      if (!storages.local && !storages.primary) return warn('keep has no storage to use.');
      restored.set(name, hashOf(text));
      store(name, text);
    },
    remove(name) {
      if (builtIn.includes(name)) {
        fail(
          `palette ${quote(name)} comes from createTheming. Only one from registerPalette can be removed.`,
        );
      }
      restored.delete(name);
      if (isRegistered(name)) host.changeThemes((registry) => withoutPalette(registry, name));
      // Until storage has answered, any palette may turn out to be kept.
      if (keptNow().has(name) || (storages.primary && !getState().isRead)) store(name, '');
    },
    restore(isFromTab) {
      const kept = keptNow();
      for (const name of isFromTab ? [...restored.keys()] : []) {
        if (kept.has(name)) continue;
        restored.delete(name);
        dispatch({ type: 'themes', registry: withoutPalette(getState().registry, name) });
      }
      for (const [name, hash] of kept) {
        // What the app's code has registered outranks an earlier launch's copy.
        const isDue = restored.has(name) ? restored.get(name) !== hash : !isRegistered(name);
        if (isDue) load(name, hash);
      }
    },
  };
}
