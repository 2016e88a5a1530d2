import type { Device } from './device';
import { createDirector } from './director';
import { createEmitter, type Emitter } from '../base/emitter';
import { createFrame, type Frame } from './snapshot';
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
import { nearest, paletteNames, type Registry, type Variants } from '../themes/registry';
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
  /** Emits for every new frame. */
  readonly frames: Emitter;
  /** Emits only when themes were added or patched. */
  readonly themeChanges: Emitter;
  frame(): Frame;
  choices(): Choices;
  /** What the person chose, as it is stored. */
  record(): object;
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

  const launch = createLaunch(!!options.sun, publish, onError);
  const ownership = createOwnership();

  let forced: Preference | undefined;
  let sun: SunClock | undefined;
  let phase: 'idle' | 'starting' | 'running' = 'idle';
  let hasMounted = false;
  let frame = serverFrame({});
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
    return overlay(preferenceUnder(ownership.owner), ownership.requested, choices());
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
      (!launch.awaited.has('preference') || !!provider.preference) &&
      (!launch.awaited.has('place') || preference.mode !== 'sun');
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
    const { owner, isRetired } = ownership;
    frame = preview(owner);
    sun?.follow(
      !isRetired && frame.state.preference.mode === 'sun',
      (owner.preference ?? persistence.record()).mode === 'sun',
    );
    if (reason || frame !== previous) {
      guard(() => device.show(frame, isRetired ? 'retired' : reason));
    }
    if (frame.variants !== previous.variants) themeChanges.emit();
    if (frame !== previous) frames.emit();
    const before = reported;
    reported = frame;
    const summary = ({ variant, state }: Frame) => [variant.look, state.preference];
    if (options.onChange && !isEqual(summary(before), summary(frame))) {
      guard(() => options.onChange!(frame.state, before.state));
    }
  }

  /** Start-up never animates, and it lasts until a provider shows its children. */
  function defaultTransition() {
    return (hasMounted && frame.state.isHydrated && options.transition) || undefined;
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
    reported = frame = preview({});
    phase = 'running';
    guard(() => device.show(frame, 'start'));
    publish();
  }

  checkTransition(options.transition);
  checkSun(options.sun);
  if (!device.isServer) start();

  return {
    options,
    registry,
    device,
    frames,
    themeChanges,
    frame: () => frame,
    choices,
    record: persistence.record,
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
