import type { Device } from './device';
import { createDirector } from './director';
import { createEmitter, type Emitter } from './emitter';
import { fail, quote } from './errors';
import { createFrame, type Frame } from './frame';
import type { Look } from './look';
import { memoByObject } from './memo';
import { createPersistence } from './persistence';
import {
  checkChange,
  choicesFor,
  DEFAULT_PREFERENCE,
  overlay,
  wantedLook,
  type Choices,
  type Preference,
} from './preference';
import { nearest, paletteNames, type Registry, type Variants } from './registry';
import { createReporter } from './reporter';
import { adaptStorage, PATIENCE } from './storage';
import { isStored, storageKeyOf, type StoreOptions } from './storeOptions';
import type { SunClock } from './sunSource';
import type { Transition } from './transition';
import { isEqual } from './values';

/** What a provider tells the store. */
export interface Owner {
  preference?: Partial<Preference>;
  initialPreference?: Partial<Preference>;
  onPreferenceChange?(preference: Preference): void;
}

export interface Store {
  readonly options: StoreOptions;
  readonly registry: Registry;
  readonly device: Device;
  /** Emits for every new frame. */
  readonly frames: Emitter;
  /** Emits only when themes were added or patched. */
  readonly themeChanges: Emitter;
  frame(): Frame;
  choices(): Choices;
  /** The frame that the store would show under a provider that has not mounted yet. */
  preview(owner: Owner): Frame;
  /** The frame that a server renders, knowing nothing of the device. */
  serverFrame(owner: Owner): Frame;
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
  const frames = createEmitter();
  const themeChanges = createEmitter();
  const choicesOf = memoByObject((all: Variants) => choicesFor(paletteNames(all), !!options.sun));
  const choices = () => choicesOf(registry.variants());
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
    shownLook: () => frame.variant.look,
    wantedLook: headingFor,
    publish,
    guard,
    onError,
    onStart: options.onTransitionStart,
    onEnd: options.onTransitionEnd,
  });

  let owner: Owner = {};
  let isOwnerMounted = false;
  let providers: number | undefined;
  // Asked of a controlled provider in this tick, and not yet handed back as a prop.
  let requested: Partial<Preference> | undefined;
  let forced: Preference | undefined;
  let sun: SunClock | undefined;
  let phase: 'idle' | 'starting' | 'running' = 'idle';
  let isPreferenceLoaded = false;
  let isPlaceLoaded = !options.sun;
  let launchTimer: ReturnType<typeof setTimeout> | undefined;
  let frame = serverFrame(owner);
  let reported = frame;

  function preferenceUnder(
    { preference, initialPreference }: Owner,
    stored = persistence.record(),
  ) {
    const initial = overlay(defaults, initialPreference, choices());
    return forced ?? overlay(initial, preference ?? stored, choices());
  }

  function variantFor(preference: Preference) {
    const outside = { scheme: device.scheme, contrast: device.contrast, sun: sun?.scheme };
    return nearest(registry.variants(), wantedLook(preference, outside));
  }

  function wantedPreference() {
    return overlay(preferenceUnder(owner), requested, choices());
  }

  function headingFor() {
    return variantFor(wantedPreference()).look;
  }

  function serverFrame(provider: Owner) {
    // A palette may have come from the network before hydration, and the server's HTML lacks it.
    const variants = registry.history[device.serverRevision ?? -1] ?? registry.variants();
    const preference = preferenceUnder(provider, {});
    const look = wantedLook(preference, { scheme: 'light', contrast: 'standard' });
    const status = { preference, isHydrated: false, isTransitioning: false };
    return createFrame(variants, nearest(variants, look), status);
  }

  function preview(provider: Owner) {
    const variants = registry.variants();
    const isHolding = director.isHolding();
    const preference = isHolding ? frame.state.preference : preferenceUnder(provider);
    const isLoaded =
      (isPreferenceLoaded || !!provider.preference) && (isPlaceLoaded || preference.mode !== 'sun');
    const status = {
      preference,
      isHydrated: isLoaded || frame.state.isHydrated,
      isTransitioning: director.isTransitioning(),
    };
    const variant = isHolding ? nearest(variants, frame.state) : variantFor(preference);
    return createFrame(variants, variant, status, frame);
  }

  function publish(reason?: 'mount') {
    if (phase !== 'running') return;
    const previous = frame;
    frame = preview(owner);
    // An instance whose provider has gone, as after a Fast Refresh, leaves the platform alone.
    const isInUse = providers !== 0;
    sun?.follow(
      isInUse && frame.state.preference.mode === 'sun',
      (owner.preference ?? persistence.record()).mode === 'sun',
    );
    if (isInUse && (reason || frame !== previous)) guard(() => device.show(frame, reason));
    if (frame.variants !== previous.variants) themeChanges.emit();
    if (frame !== previous) frames.emit();
    const before = reported;
    reported = frame;
    const summary = ({ variant, state }: Frame) => [variant.look, state.preference];
    if (!isEqual(summary(before), summary(frame))) {
      guard(() => options.onChange?.(frame.state, before.state));
    }
  }

  function onOutsideChange(isLive: boolean) {
    if (isLive && frame.state.isHydrated && providers !== 0)
      director.show(options.transition ?? undefined);
    else publish();
  }

  function onLoaded() {
    if (isPreferenceLoaded && isPlaceLoaded) clearTimeout(launchTimer);
    publish();
  }

  function limitLaunch() {
    clearTimeout(launchTimer);
    if (isPreferenceLoaded && isPlaceLoaded) return;
    launchTimer = setTimeout(() => {
      isPreferenceLoaded = isPlaceLoaded = true;
      onError(new Error(`Livery: storage did not answer within ${PATIENCE} ms.`));
      publish();
    }, PATIENCE);
  }

  function start() {
    if (phase !== 'idle') return;
    phase = 'starting';
    guard(() => device.connect(onOutsideChange, persistence.syncWithLocal));
    persistence.load(() => {
      isPreferenceLoaded = true;
      onLoaded();
    });
    sun = options.sun?.connect({
      storageKey,
      storages,
      onError,
      onChange: onOutsideChange,
      onLoaded() {
        isPlaceLoaded = true;
        onLoaded();
      },
    });
    limitLaunch();
    reported = frame = preview(owner);
    phase = 'running';
    guard(() => device.show(frame, 'start'));
    publish();
  }

  function checkTransition(transition: Transition | null | undefined) {
    if (transition != null && !transition.play) {
      fail(
        `transition is ${quote(transition)}. Pass the result of a call such as fade(), or null.`,
      );
    }
  }

  checkTransition(options.transition);
  if (options.sun && !options.sun.connect) {
    fail(`sun is ${quote(options.sun)}. Pass the result of followSun().`);
  }
  if (!device.isServer) start();

  return {
    options,
    registry,
    device,
    frames,
    themeChanges,
    frame: () => frame,
    choices,
    preview,
    serverFrame,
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
      // A second, plain provider does not take control from a controlled one.
      if (provider.preference || !isOwnerMounted || !owner.preference) {
        owner = provider;
        isOwnerMounted = true;
        requested = undefined;
      }
      const isFirst = providers === undefined;
      providers = (providers ?? 0) + 1;
      // The app's own start-up may have kept the answer from being heard until now.
      if (isFirst) limitLaunch();
      publish('mount');
      return () => {
        providers!--;
        if (owner === provider) isOwnerMounted = false;
      };
    },
    choose(input, transition = options.transition) {
      const change = checkChange(input, choices());
      checkTransition(transition);
      start();
      providers ||= undefined;
      if (!isOwnerMounted) owner = { initialPreference: owner.initialPreference };
      if (owner.preference) {
        requested = { ...requested, ...change };
        Promise.resolve().then(() => (requested = undefined));
      } else if (Object.keys(change).length) {
        persistence.choose(change);
      }
      const preference = wantedPreference();
      const shown = director.show(transition);
      guard(() => owner.onPreferenceChange?.(preference));
      return shown;
    },
  };
}
