import type { Device } from './device';
import { createDirector } from './director';
import { createEmitter, type Emitter } from '../base/emitter';
import { createSnapshot, type Snapshot } from './snapshot';
import { createLaunch } from './launch';
import type { Look } from '../themes/look';
import { memoByObject } from '../base/memo';
import { createOwnership, type Owner } from './ownership';
import { createPersistence } from '../preference/persistence';
import {
  checkChange,
  choicesFor,
  DEFAULT_PREFERENCE,
  overlay,
  wantedLook,
  type Choices,
  type Preference,
} from '../preference/preference';
import { nearest, paletteNames, type Registry, type ThemeEntries } from '../themes/registry';
import { createReporter } from '../base/reporter';
import { adaptStorage } from '../preference/storage';
import { isStored, storageKeyOf, type StoreOptions } from './options';
import { checkSun, type SunClock } from './sun';
import { checkTransition, type Transition } from './transition';
import { isEqual } from '../base/values';

export interface Store {
  readonly options: StoreOptions;
  readonly registry: Registry;
  readonly device: Device;
  /** Emits for every new snapshot. */
  readonly snapshots: Emitter;
  /** Emits only when themes were added or patched. */
  readonly themeChanges: Emitter;
  snapshot(): Snapshot;
  choices(): Choices;
  /** What the person chose, as it is stored. */
  record(): object;
  /** The snapshot that the store would show under a provider that has not mounted yet. */
  preview(owner: Owner): Snapshot;
  /** The snapshot that a server renders, knowing nothing of the device. */
  serverSnapshot(owner: Owner): Snapshot;
  /** Returns the function to call when the provider goes. */
  attach(owner: Owner): () => void;
  start(): void;
  /** The look that the store shows or is heading for. */
  wantedLook(): Look;
  choose(change: unknown, transition?: Transition | null): Promise<void>;
  /** Shows a preference without choosing it, for tests; `undefined` ends that. */
  force(preference: Preference | undefined): void;
  publish(): void;
  guard(action: () => void): void;
}

export function createStore(options: StoreOptions, registry: Registry, device: Device): Store {
  const { onError, guard } = createReporter(options.onError);
  const snapshots = createEmitter();
  const themeChanges = createEmitter();
  const choicesOf = memoByObject((all: ThemeEntries) =>
    choicesFor(paletteNames(all), !!options.sun),
  );
  const choices = () => choicesOf(registry.entries());
  const defaults = {
    ...DEFAULT_PREFERENCE,
    ...checkChange(options.defaultPreference ?? {}, choices()),
  };
  const storageKey = storageKeyOf(options);
  const storages = {
    primary: options.storage ? adaptStorage(options.storage) : undefined,
    local: isStored(options) ? device.localStorage : undefined,
  };
  const persistence = createPersistence(
    storageKey,
    storages,
    () => choices().palette,
    publish,
    onError,
  );
  const director = createDirector({
    shownLook: () => snapshot.entry.look,
    wantedLook: headingFor,
    publish,
    guard,
    onError,
    onStart: options.onTransitionStart,
    onEnd: options.onTransitionEnd,
  });

  const launch = createLaunch(!!options.sun, publish, onError);
  const ownership = createOwnership();

  let forced: Preference | undefined;
  let sun: SunClock | undefined;
  let phase: 'idle' | 'starting' | 'running' = 'idle';
  let hasMounted = false;
  let snapshot = serverSnapshot({});
  let reported = snapshot;

  function preferenceUnder(
    { preference, initialPreference }: Owner,
    stored = persistence.record(),
  ) {
    const initial = overlay(defaults, initialPreference, choices());
    return forced ?? overlay(initial, preference ?? stored, choices());
  }

  function entryFor(preference: Preference) {
    const outside = { scheme: device.scheme, contrast: device.contrast, sun: sun?.scheme };
    return nearest(registry.entries(), wantedLook(preference, outside));
  }

  function wantedPreference() {
    return overlay(preferenceUnder(ownership.owner), ownership.requested, choices());
  }

  function headingFor() {
    return entryFor(wantedPreference()).look;
  }

  function serverSnapshot(provider: Owner) {
    // A palette may have come from the network before hydration, and the server's HTML lacks it.
    const entries = registry.history[device.serverRevision ?? -1] ?? registry.entries();
    const preference = preferenceUnder(provider, {});
    const look = wantedLook(preference, { scheme: 'light', contrast: 'standard' });
    const status = { preference, isHydrated: false, isTransitioning: false };
    return createSnapshot(entries, nearest(entries, look), status);
  }

  function preview(provider: Owner) {
    const entries = registry.entries();
    const isHolding = director.isHolding();
    const preference = isHolding ? snapshot.state.preference : preferenceUnder(provider);
    const isLoaded =
      (!launch.awaited.has('preference') || !!provider.preference) &&
      (!launch.awaited.has('place') || preference.mode !== 'sun');
    const status = {
      preference,
      isHydrated: isLoaded || snapshot.state.isHydrated,
      isTransitioning: director.isTransitioning(),
    };
    const entry = isHolding ? nearest(entries, snapshot.state) : entryFor(preference);
    return createSnapshot(entries, entry, status, snapshot);
  }

  function publish(reason?: 'mount') {
    if (phase !== 'running') return;
    const previous = snapshot;
    const { owner, isRetired } = ownership;
    snapshot = preview(owner);
    sun?.follow(
      !isRetired && snapshot.state.preference.mode === 'sun',
      (owner.preference ?? persistence.record()).mode === 'sun',
    );
    if (reason || snapshot !== previous) {
      guard(() => device.show(snapshot, isRetired ? 'retired' : reason));
    }
    if (snapshot.entries !== previous.entries) themeChanges.emit();
    if (snapshot !== previous) snapshots.emit();
    const before = reported;
    reported = snapshot;
    const summary = ({ entry, state }: Snapshot) => [entry.look, state.preference];
    if (options.onChange && !isEqual(summary(before), summary(snapshot))) {
      guard(() => options.onChange!(snapshot.state, before.state));
    }
  }

  /** Start-up never animates, and it lasts until a provider shows its children. */
  function defaultTransition() {
    return (hasMounted && snapshot.state.isHydrated && options.transition) || undefined;
  }

  function onOutsideChange(isLive: boolean) {
    if (isLive && !ownership.isRetired) director.show(defaultTransition());
    else publish();
  }

  function start() {
    if (phase !== 'idle') return;
    phase = 'starting';
    guard(() => device.connect(onOutsideChange, persistence.syncWithLocal));
    persistence.load(() => launch.arrive('preference'));
    const onLoaded = () => launch.arrive('place');
    sun = options.sun?.connect({
      storageKey,
      storages,
      onError,
      onLoaded,
      onChange: onOutsideChange,
    });
    launch.limit();
    reported = snapshot = preview({});
    phase = 'running';
    guard(() => device.show(snapshot, 'start'));
    publish();
  }

  checkTransition(options.transition);
  checkSun(options.sun);
  if (!device.isServer) start();

  return {
    options,
    registry,
    device,
    snapshots,
    themeChanges,
    snapshot: () => snapshot,
    choices,
    record: persistence.record,
    preview,
    serverSnapshot,
    start,
    wantedLook: headingFor,
    publish: () => publish(),
    guard,
    force(preference) {
      start();
      forced = preference;
      publish();
    },
    attach(provider) {
      start();
      const detach = ownership.attach(provider);
      // The app's own start-up may have kept storage's answer from being heard until now.
      if (!hasMounted) launch.limit();
      hasMounted = true;
      publish('mount');
      return detach;
    },
    choose(input, transition = defaultTransition()) {
      const change = checkChange(input, choices());
      checkTransition(transition);
      start();
      if (!ownership.request(change) && Object.keys(change).length) persistence.choose(change);
      const shown = director.show(transition);
      guard(() => ownership.owner.onPreferenceChange?.(wantedPreference()));
      return shown;
    },
  };
}
