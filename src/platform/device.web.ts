import { hashOf } from '../core/base/values';
import type { Device, SetAppearance } from '../core/store/device';
import { paletteNames, type ThemeEntries } from '../core/themes/registry';
import { storageKeyOf, type StoreOptions } from '../core/store/options';
import { createPage } from './page';
import { overrideAppearance } from './pageAppearance';
import { watchPrinting } from './printing';
import { isInForeground } from './returning';

const idsOnPage = new Set<string>();

/** The server and the browser must agree on it, so it comes from the definition, not a counter. */
function instanceId(options: StoreOptions, entries: ThemeEntries, isServer: boolean) {
  const { syncPlatform } = options;
  const keys = Object.keys(entries[0]!.theme);
  let hash = hashOf(`${[storageKeyOf(options), syncPlatform, paletteNames(entries), keys]}`);
  let id = `lv${hash.toString(36)}`;
  while (idsOnPage.has(id)) id = `lv${(++hash).toString(36)}`;
  if (!isServer) idsOnPage.add(id);
  return id;
}

export function createDevice(
  options: StoreOptions,
  entries: ThemeEntries,
  setAppearance?: SetAppearance,
): Device {
  const isServer = typeof document === 'undefined';
  const id = instanceId(options, entries, isServer);
  if (isServer) {
    const idle = { connect() {}, show() {} };
    return { id, isWeb: true, isServer, scheme: 'light', contrast: 'standard', ...idle };
  }
  const [dark, high] = ['color-scheme: dark', 'contrast: more'].map((feature) =>
    window.matchMedia?.(`(prefers-${feature})`),
  );
  const read = () =>
    ({
      scheme: dark?.matches ? 'dark' : 'light',
      contrast: high?.matches ? 'high' : 'standard',
    }) as const;

  const showOnPage = createPage(id, options, () => device.nonce);
  const device: Device = {
    id,
    isWeb: true,
    lacksCssVariables: /jsdom|HappyDOM/.test(window.navigator?.userAgent),
    ...read(),
    serverRevision: parseInt(
      document.documentElement.getAttribute(`data-${id}`)?.split(' ').pop() ?? '',
    ),
    // Each use names `localStorage` anew, since reading that property can itself throw.
    localStorage: {
      getItem: (key) => localStorage.getItem(key),
      setItem: (key, value) => localStorage.setItem(key, value),
    },
    connect(onChange, onLocalStorageChange) {
      const isPrinting = watchPrinting(() => hear(false));
      Object.assign(device, { isPrinting: isPrinting() });
      function hear(isLive: boolean) {
        const wasPrinting = device.isPrinting;
        Object.assign(device, read(), { isPrinting: isPrinting() });
        // A browser says that the OS is light for as long as it prints.
        onChange(isLive && !wasPrinting && !device.isPrinting);
      }
      for (const query of [dark, high]) {
        query?.addEventListener?.('change', () => hear(isInForeground()));
      }
      window.addEventListener('storage', ({ key }) => {
        if (key === null || key === storageKeyOf(options)) onLocalStorageChange();
      });
      // A page that comes back from the back-forward cache has missed every event.
      window.addEventListener('pageshow', ({ persisted }) => {
        onLocalStorageChange();
        if (persisted) hear(false);
      });
    },
    show(snapshot, reason) {
      showOnPage(snapshot, reason);
      if (!setAppearance || options.syncPlatform === false || reason === 'retired') return;
      const { scheme, preference } = snapshot.state;
      const followsOs = preference.mode === 'system' && scheme === device.scheme;
      overrideAppearance(setAppearance, followsOs ? undefined : scheme);
    },
  };
  return device;
}
