import { createEmitter, type Emitter } from '../base/emitter';
import type { Reporter } from '../base/reporter';
import { isPlain } from '../base/values';
import { createPersistence, type Reading } from '../preference/persistence';
import { checkChange, defaultPreference, modesFor, overlay } from '../preference/preference';
import { adaptStorage, PATIENCE } from '../preference/storage';
import { decode, isForeign, parse } from '../preference/storedFormat';
import { assertApplies } from '../themes/buildTheme';
import { paletteNames, type Registry } from '../themes/registry';
import type { Device } from './device';
import { createEffects } from './effects';
import { isStored, storageKeyOf, type StoreOptions } from './options';
import { createPalettes, type Palettes } from './palettes';
import { createServerView, type ServerView } from './serverView';
import type { Snapshot } from './snapshot';
import {
  controlling,
  reduce,
  reportedPreference,
  streakAfter,
  toShow,
  wantedPreference,
  type Event,
  type Provider,
  type State,
} from './state';
import { checkSun, type SunClock } from './sun';
import { checkTransition, type Transition } from './transition';
import type { Viewport } from './viewport';

export interface Store {
  readonly options: StoreOptions;
  readonly device: Device;
  readonly viewport: Viewport;
  /** Emits for every new snapshot. */
  readonly snapshots: Emitter;
  readonly palettes: Palettes;
  readonly server: ServerView;
  getState(): State;
  /** Connects to storage and the device. On a server that waits until it is used outside a render. */
  start(): void;
  dispatch(event: Event): void;
  /** What would be shown if this provider, which has not mounted yet, had. */
  preview(provider: Provider): Snapshot;
  /** Changes the themes as the app's code asked. If `change` throws, nothing has changed. */
  changeThemes(change: (registry: Registry) => Registry): void;
  choose(change: unknown, transition?: Transition | null): Promise<void>;
  /** Forgets the person's choices, kept palettes and place. Resolves once storage has been written. */
  reset(): Promise<void>;
  guard(action: () => void): void;
}

function initialState(options: StoreOptions, registry: Registry): State {
  const choices = { registry, modes: modesFor(!!options.sun) };
  const given = checkChange(options.defaultPreference ?? {}, choices);
  const defaults = overlay(defaultPreference(registry), given, choices);
  if (defaults.settings) assertApplies(registry, registry.entries.slice(0, 1), defaults.settings);
  const state = {
    ...choices,
    defaults,
    outside: { scheme: 'light', contrast: 'standard' },
    record: {},
    chosen: {},
    isRead: false,
    awaited: options.sun ? ['preference', 'place'] : ['preference'],
    providers: [],
  } as const;
  return { ...state, shown: toShow(state) };
}

export function createStore(
  options: StoreOptions,
  registry: Registry,
  device: Device,
  viewport: Viewport,
  { onError, guard }: Reporter,
): Store {
  checkTransition(options.transition);
  checkSun(options.sun);
  const [snapshots, events] = [createEmitter(), createEmitter()];
  const storageKey = storageKeyOf(options);
  const storages = {
    primary: options.storage ? adaptStorage(options.storage) : undefined,
    local: isStored(options) ? device.localStorage : undefined,
  };
  let state = initialState(options, registry);
  let sun: SunClock | undefined;
  let runEffects: (() => void) | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let hasMounted = false;

  const getState = () => state;
  const server = createServerView(state, device, getState);
  const palettes = createPalettes(
    { storageKey, storages, isServer: device.isServer, getState, dispatch, changeThemes, onError },
    paletteNames(registry.entries),
  );
  const persistence = createPersistence(storageKey, storages, onError, {
    interpret,
    onPageRead(reading, isFromTab) {
      dispatch({ type: 'pageRead', ...reading, isFromTab });
      palettes.restore(isFromTab);
    },
    onAnswer(record) {
      dispatch({ type: 'storageAnswered', record });
      palettes.restore();
    },
    onErasing: palettes.eraseListed,
    onSettled: () => dispatch({ type: 'waitEnded', parts: ['preference'] }),
  });

  function interpret(stored: unknown): Reading {
    const value = parse(stored);
    const migrated = isForeign(value) && guard(() => options.migrate?.(value));
    if (!isPlain(migrated)) return { record: decode(stored, paletteNames(state.registry.entries)) };
    // The old fields stay, in case the app's other code still reads them.
    return { record: { ...(isPlain(value) && value), ...migrated, v: 1 }, isMigrated: true };
  }

  function changeThemes(change: (registry: Registry) => Registry) {
    const registry = change(state.registry);
    if (registry === state.registry) return;
    server.note(change, state.registry, registry);
    dispatch({ type: 'themes', registry });
  }

  function after(event: Event) {
    const next = reduce(state, event);
    // Finding the sun is slow, so it is looked for only where it would count.
    if (!sun || wantedPreference(next).mode !== 'sun') return next;
    const withSun = { ...next.outside, sun: sun.scheme() };
    return event.type === 'outside'
      ? reduce(state, { ...event, outside: withSun })
      : reduce({ ...state, outside: withSun }, event);
  }

  function dispatch(event: Event) {
    // The app's own start-up may have kept storage's answer from being heard until now.
    if (event.type === 'providerRendered' && !hasMounted) limitWait();
    hasMounted ||= event.type === 'providerRendered';
    state = after(event);
    if (!state.awaited.length) clearTimeout(deadline);
    runEffects?.();
    events.emit();
  }

  function limitWait() {
    clearTimeout(deadline);
    if (!state.awaited.length) return;
    deadline = setTimeout(() => {
      onError(new Error(`Livery: storage did not answer within ${PATIENCE} ms.`));
      dispatch({ type: 'waitEnded', parts: state.awaited });
    }, PATIENCE);
  }

  /** Start-up never animates, and it lasts until a provider shows its children. */
  const defaultTransition = () =>
    (hasMounted && state.shown.state.isHydrated && options.transition) || undefined;

  function hearOutside(isLive: boolean) {
    const { scheme, contrast, isPrinting } = device;
    dispatch({
      type: 'outside',
      outside: { ...state.outside, scheme, contrast, isPrinting },
      isLive: isLive && !state.isRetired,
      transition: defaultTransition(),
    });
  }

  function start() {
    if (runEffects) return;
    // What is learnt while connecting is where the app starts, and no change to report.
    runEffects = () => {};
    guard(() => device.connect(hearOutside, () => persistence.readPage(true)));
    persistence.load();
    const onLoaded = () => dispatch({ type: 'waitEnded', parts: ['place'] });
    sun = options.sun?.connect({ storageKey, storages, onError, onLoaded, onChange: hearOutside });
    hearOutside(false);
    limitWait();
    const world = { options, device, persistence, sun, snapshots };
    runEffects = createEffects({ ...world, getState, dispatch, guard, onError });
    runEffects();
  }

  function tellProviders() {
    const { providers } = state;
    const owner = controlling(providers);
    if (owner) Promise.resolve().then(() => dispatch({ type: 'tickEnded' }));
    const preference = reportedPreference(state);
    for (const provider of owner ? [owner] : providers) {
      guard(() => provider.onPreferenceChange?.(preference));
    }
  }

  function reset() {
    start();
    const { record } = state;
    // The place goes first, so that it is gone when another tab hears of the record.
    const placeErased = sun?.forget();
    // The last person's scheme may still hold on the platform, from before a reload.
    guard(() => device.insist?.());
    dispatch({ type: 'reset' });
    tellProviders();
    palettes.forget(record);
    // Only the stored record tells of every palette that there is to erase.
    return Promise.all([placeErased, persistence.settled()]).then(palettes.settled);
  }

  function choose(input: unknown, given?: Transition | null) {
    const change = checkChange(input, state);
    checkTransition(given);
    start();
    if (change.settings) {
      const values = { ...wantedPreference(state).settings, ...change.settings };
      assertApplies(state.registry, state.registry.entries, values, change.settings);
    }
    // A transition for each step of a slider would leave the old theme up until the slider stops.
    const isSliding = (streakAfter(state, change)?.length ?? 0) > 1;
    const transition = given === undefined && !isSliding ? defaultTransition() : given;
    if (change.mode === state.shown.state.preference.mode) guard(() => device.insist?.());
    dispatch({ type: 'choice', change, transition });
    const { animation } = state;
    tellProviders();
    return new Promise<void>((resolve) => {
      if (!animation || state.animation !== animation) return resolve();
      const stop = events.subscribe(() => state.animation !== animation && resolve(stop()));
    });
  }

  if (!device.isServer) start();
  return {
    options,
    device,
    viewport,
    snapshots,
    getState,
    palettes,
    server,
    changeThemes,
    start,
    dispatch,
    choose,
    reset,
    guard,
    preview: (provider) => after({ type: 'providerRendered', provider }).shown,
  };
}
