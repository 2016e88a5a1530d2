import { createEmitter, type Emitter } from '../base/emitter';
import { createReporter } from '../base/reporter';
import { createPersistence } from '../preference/persistence';
import { checkChange, DEFAULT_PREFERENCE, type Choices } from '../preference/preference';
import { adaptStorage, PATIENCE } from '../preference/storage';
import type { Registry } from '../themes/registry';
import type { Device } from './device';
import { createEffects } from './effects';
import { isStored, storageKeyOf, type StoreOptions } from './options';
import { createSnapshot, type Snapshot } from './snapshot';
import {
  choicesIn,
  controlling,
  reduce,
  wantedPreference,
  type Event,
  type Provider,
  type State,
} from './state';
import { checkSun, type SunClock } from './sun';
import { checkTransition, type Transition } from './transition';

export interface Store {
  readonly options: StoreOptions;
  readonly device: Device;
  /** Emits for every new snapshot. */
  readonly snapshots: Emitter;
  /** Emits only when themes were added or patched. */
  readonly themeChanges: Emitter;
  getState(): State;
  choices(): Choices;
  /** Connects to storage and the device. On a server that waits until it is used outside a render. */
  start(): void;
  dispatch(event: Event): void;
  /** What would be shown if this provider, which has not mounted yet, had. */
  preview(provider: Provider): Snapshot;
  /** What a server renders, knowing nothing of the device. */
  serverSnapshot(provider: Provider): Snapshot;
  choose(change: unknown, transition?: Transition | null): Promise<void>;
  guard(action: () => void): void;
}

export function createStore(options: StoreOptions, registry: Registry, device: Device): Store {
  checkTransition(options.transition);
  checkSun(options.sun);
  const { onError, guard } = createReporter(options.onError);
  const [snapshots, themeChanges, events] = [createEmitter(), createEmitter(), createEmitter()];
  const storageKey = storageKeyOf(options);
  const storages = {
    primary: options.storage ? adaptStorage(options.storage) : undefined,
    local: isStored(options) ? device.localStorage : undefined,
  };
  const hasSun = !!options.sun;
  const chosenDefaults = checkChange(
    options.defaultPreference ?? {},
    choicesIn({ registry, hasSun }),
  );
  const defaults = { ...DEFAULT_PREFERENCE, ...chosenDefaults };
  const status = { preference: defaults, isHydrated: false, isTransitioning: false };
  const initial: State = {
    defaults,
    hasSun,
    registry,
    outside: { scheme: 'light', contrast: 'standard' },
    record: {},
    chosen: {},
    isRead: false,
    pageSaves: 0,
    storageSaves: 0,
    awaited: hasSun ? ['preference', 'place'] : ['preference'],
    providers: [],
    shown: createSnapshot(registry.entries, registry.entries[0]!, status),
  };
  let state = reduce(initial, { type: 'themes', registry });
  let sun: SunClock | undefined;
  let runEffects: (() => void) | undefined;
  let deadline: ReturnType<typeof setTimeout> | undefined;
  let hasMounted = false;

  const getState = () => state;
  const choices = () => choicesIn(state);
  const persistence = createPersistence(storageKey, storages, onError, {
    palettes: () => choices().palette,
    onPageRead: (record, isFromTab) => dispatch({ type: 'pageRead', record, isFromTab }),
    onAnswer: (record) => dispatch({ type: 'storageAnswered', record }),
    onSettled: () => dispatch({ type: 'waitEnded', parts: ['preference'] }),
  });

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
    dispatch({
      type: 'outside',
      outside: { ...state.outside, scheme: device.scheme, contrast: device.contrast },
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
    const world = { options, device, persistence, sun, snapshots, themeChanges };
    runEffects = createEffects({ ...world, getState, dispatch, guard, onError });
    runEffects();
  }

  function choose(input: unknown, transition: Transition | null | undefined = defaultTransition()) {
    const change = checkChange(input, choices());
    checkTransition(transition);
    start();
    dispatch({ type: 'choice', change, transition });
    const { animation, providers } = state;
    const owner = controlling(providers);
    if (owner) Promise.resolve().then(() => dispatch({ type: 'tickEnded' }));
    const preference = wantedPreference(state);
    for (const provider of owner ? [owner] : providers) {
      guard(() => provider.onPreferenceChange?.(preference));
    }
    return new Promise<void>((resolve) => {
      if (!animation || state.animation !== animation) return resolve();
      const stop = events.subscribe(() => state.animation !== animation && resolve(stop()));
    });
  }

  if (!device.isServer) start();
  return {
    options,
    device,
    snapshots,
    themeChanges,
    getState,
    choices,
    start,
    dispatch,
    choose,
    guard,
    preview: (provider) => after({ type: 'providerRendered', provider }).shown,
    serverSnapshot(provider) {
      // A palette may have come from the network before hydration, and the server's HTML lacks it.
      const known = state.registry.history[device.serverRevision ?? -1] ?? state.registry;
      const onServer = { ...initial, registry: known, awaited: ['preference'] as const };
      const {
        entries,
        entry,
        state: shown,
      } = reduce(onServer, { type: 'providerRendered', provider }).shown;
      return createSnapshot(entries, entry, { ...shown, isHydrated: false });
    },
  };
}
