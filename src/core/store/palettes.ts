// Palettes that are added at run time. One that is kept is stored under a key of its own, and the
// preference's field `kept` lists it with a hash of its text. So an app that keeps none reads no
// more at launch, and another tab can tell that one has changed.
import { assertOneOf, fail, quote, warn } from '../base/errors';
import { hashOf, hasOwn, isPlain, toSafeName, type Tokens } from '../base/values';
import { assertPalette } from '../preference/preference';
import { readObject, type Storages } from '../preference/storage';
import { joinWriters, writerFor, type Writer } from '../preference/writer';
import type { Palette } from '../themes/look';
import { mendPalette, type Mended } from '../themes/mendPalette';
import { withoutPalette, withPalettes, type Registry } from '../themes/registry';
import type { Event, State } from './state';

export interface RegisterPaletteOptions<Name extends string = string> {
  /** The palette that supplies each token that is missing, of another type or no colour. Unknown keys are dropped. */
  base?: Name;
  /** Also stores the palette, so that it is there for the next launch's first frame. It must be JSON. */
  keep?: boolean;
}

export interface Palettes {
  register(name: string, palette: Palette, options?: RegisterPaletteOptions): void;
  remove(name: string): void;
  /** Brings in the palettes that the stored record lists. */
  restore(isFromTab?: boolean): void;
  /** After a reset of `record`, drops the kept palettes from memory and from storage. */
  forget(record: Tokens): void;
  /** Erases from storage the palettes that an old record lists, unless they have been kept anew. */
  eraseListed(record: Tokens): void;
  settled(): Promise<void>;
  wasRemoved(name: string): boolean;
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

const keptIn = ({ kept }: Tokens) =>
  new Map(Object.entries(isPlain(kept) ? kept : {}).filter(([, hash]) => hash != null));

export function createPalettes(host: Host, builtIn: readonly string[]): Palettes {
  const { storages, getState, dispatch, onError } = host;
  /** The hash of each palette that is, or is being, read from storage. */
  const restored = new Map<string, unknown>();
  /** What was read for each palette that has a base, since that base may be registered later. */
  const based = new Map<string, { palette: Palette; base: string }>();
  const removed = new Set<string>();
  const writers = new Map<string, Writer>();
  const keptNow = () => keptIn(getState().record);
  const isRegistered = (name: string) => hasOwn(getState().registry.palettes, name);

  // SecureStore takes only letters, digits, dots, dashes and underscores in a key.
  const keyOf = (name: string) => `${host.storageKey}.palette.${toSafeName(name)}`;

  /** The storage's interface cannot remove a key, so a palette is forgotten by writing nothing. */
  function write(name: string, text: string) {
    if (!writers.has(name)) writers.set(name, writerFor(storages, keyOf(name), onError));
    writers.get(name)!.write(text);
  }

  function store(name: string, text: string) {
    write(name, text);
    dispatch({ type: 'kept', name, hash: text ? hashOf(text) : undefined });
  }

  function eraseListed(record: Tokens) {
    for (const name of keptIn(record).keys()) if (!keptNow().has(name)) write(name, '');
  }

  /** From now on, what storage holds under this name no longer decides the palette. */
  function disown(name: string) {
    restored.delete(name);
    based.delete(name);
  }

  function dropUnlisted() {
    for (const name of [...restored.keys()]) {
      if (keptNow().has(name)) continue;
      disown(name);
      removed.add(name);
      dispatch({ type: 'themes', registry: withoutPalette(getState().registry, name) });
    }
  }

  function added(
    registry: Registry,
    name: string,
    palette: Palette,
    base?: string,
    mended: Mended[] = [],
  ) {
    const fitted = base ? mendPalette(palette, registry.entries, base, mended) : palette;
    return withPalettes(registry, [[name, fitted]]);
  }

  function report(name: string, base: string | undefined, mended: Mended[]) {
    const paths = mended.map(({ path }) => path).join(', ');
    if (paths)
      onError(
        new Error(`Livery: palette ${quote(name)} was mended from ${quote(base)} at ${paths}.`),
      );
  }

  /** Fits again each restored palette that builds on the last of `chain`, which has just changed. */
  function refit(...chain: string[]) {
    for (const [name, { palette, base }] of based) {
      if (base !== chain.at(-1) || chain.includes(name)) continue;
      dispatch({ type: 'themes', registry: added(getState().registry, name, palette, base) });
      refit(...chain, name);
    }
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
        const palette = stored.palette as Palette;
        const wanted = stored.base ? `${stored.base}` : undefined;
        const base = wanted && (isRegistered(wanted) ? wanted : 'default');
        const mended: Mended[] = [];
        const registry = added(getState().registry, name, palette, base, mended);
        if (wanted) based.set(name, { palette, base: wanted });
        else based.delete(name);
        dispatch({ type: 'themes', registry });
        // A palette may leave tokens to its base, and that is no news at each launch.
        report(
          name,
          base,
          mended.filter(({ isBadColor }) => isBadColor),
        );
        refit(name);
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
      const mended: Mended[] = [];
      host.changeThemes((registry) => added(registry, name, palette, base, mended));
      disown(name);
      report(name, base, mended);
      refit(name);
      if (!text || host.isServer) return;
      restored.set(name, hashOf(text));
      if (!storages.local && !storages.primary) return warn('keep has no storage to use.');
      store(name, text);
    },
    remove(name) {
      if (builtIn.includes(name)) {
        fail(
          `palette ${quote(name)} comes from createTheming. Only one from registerPalette can be removed.`,
        );
      }
      disown(name);
      if (isRegistered(name)) {
        removed.add(name);
        host.changeThemes((registry) => withoutPalette(registry, name));
      }
      // Until storage has answered, any palette may turn out to be kept.
      if (keptNow().has(name) || (storages.primary && !getState().isRead)) store(name, '');
    },
    forget(record) {
      eraseListed(record);
      dropUnlisted();
    },
    eraseListed,
    settled: () => joinWriters([...writers.values()]).settled(),
    wasRemoved: (name) => removed.has(name),
    restore(isFromTab) {
      if (isFromTab) dropUnlisted();
      for (const [name, hash] of keptNow()) {
        // What the app's code has registered outranks an earlier launch's copy.
        const isDue = restored.has(name) ? restored.get(name) !== hash : !isRegistered(name);
        if (isDue) load(name, hash);
      }
    },
  };
}
