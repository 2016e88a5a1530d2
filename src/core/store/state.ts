// All that decides what an instance shows. `reduce` is pure; store.ts feeds it events, and
// effects.ts brings the world in step with what comes out.
import { isEqual, type Tokens } from '../base/values';
import {
  choicesFor,
  overlay,
  wantedLook,
  type Choices,
  type Environment,
  type Preference,
} from '../preference/preference';
import type { Look } from '../themes/look';
import { nearest, paletteNames, type Registry } from '../themes/registry';
import { createSnapshot, type Snapshot } from './snapshot';
import type { Transition } from './transition';

/** The props of a `ThemeProvider` that the store heeds. */
export interface Provider {
  /** Tells one provider from another across renders. */
  id?: object;
  preference?: Partial<Preference>;
  initialPreference?: Partial<Preference>;
  onPreferenceChange?(preference: Preference): void;
}

export interface State {
  readonly defaults: Preference;
  readonly hasSun: boolean;
  readonly registry: Registry;
  readonly outside: Environment;

  /** The stored preference, with every field that it came with, usable or not. */
  readonly record: Tokens;
  /** The fields chosen since launch. They are newer than any answer that is still on its way. */
  readonly chosen: Tokens;
  /** Whether the app's storage has answered. A write before that would wipe what it holds. */
  readonly isRead: boolean;
  /** Each goes up when the record is due to be written: to the page, and to the app's storage. */
  readonly pageSaves: number;
  readonly storageSaves: number;
  /** What the first frame still waits for. */
  readonly awaited: readonly ('preference' | 'place')[];

  /** Those that are mounted, outermost first. */
  readonly providers: readonly Provider[];
  /** The last provider, once it has gone. Its look stays, so that a remount does not flash. */
  readonly departed?: Provider;
  /** True from when the last provider goes, as under Fast Refresh, until the next choice. */
  readonly isRetired?: boolean;
  /** Asked of a controlled provider in this tick, and not yet handed back as a prop. */
  readonly requested?: Partial<Preference>;
  /** Set by `forEachLook`. It outranks everything, and is not stored. */
  readonly forced?: Preference;

  /** The animated change that is under way. Until its last step, the old look stays. */
  readonly animation?: { readonly transition: Transition; readonly look: Look };
  readonly step?: 'asked' | 'covering' | 'revealing';

  readonly shown: Snapshot;
}

export type Event =
  /** `transition: null` also cuts short an animation that is heading for the same look. */
  | { type: 'choice'; change: Partial<Preference>; transition?: Transition | null }
  /** The OS or the sun changed. Only a change that the person sees happen has `isLive`. */
  | { type: 'outside'; outside: Environment; isLive?: boolean; transition?: Transition }
  | { type: 'storageAnswered'; record: Tokens }
  /** The page's `localStorage` was read: at launch, or after another tab wrote to it. */
  | { type: 'pageRead'; record: Tokens; isFromTab?: boolean }
  | { type: 'waitEnded'; parts: State['awaited'] }
  | { type: 'providerRendered' | 'providerLeft'; provider: Provider }
  | { type: 'tickEnded' }
  | { type: 'animation'; step?: 'covering' | 'revealing' }
  | { type: 'themes'; registry: Registry }
  | { type: 'forced'; preference?: Preference };

export function reduce(state: State, event: Event): State {
  let next = { ...state, ...changesFor(state, event) };
  if (event.type === 'choice' || (event.type === 'outside' && event.isLive)) {
    next = withAnimation(next, event.transition);
  }
  return { ...next, shown: toShow(next) };
}

function changesFor(state: State, event: Event): Partial<State> {
  const { record, chosen, providers, pageSaves, storageSaves } = state;
  switch (event.type) {
    case 'choice': {
      const { change } = event;
      const departed = state.departed && { ...state.departed, preference: undefined };
      const resumed = { departed, isRetired: false };
      if (controlling(providers)) return { requested: { ...state.requested, ...change } };
      if (!Object.keys(change).length) return resumed;
      return {
        ...resumed,
        record: { ...record, ...change },
        chosen: { ...chosen, ...change },
        pageSaves: pageSaves + 1,
        storageSaves: storageSaves + 1,
      };
    }
    case 'outside':
      return { outside: event.outside };
    case 'storageAnswered': {
      if (state.isRead) return {};
      const joined = { ...record, ...event.record, ...chosen };
      // The page needs a copy of a different answer, or every load would start in the stale look.
      const saves = isEqual(joined, record) ? pageSaves : pageSaves + 1;
      return { isRead: true, record: joined, pageSaves: saves };
    }
    case 'pageRead':
      // Nothing is saved, or two tabs would answer each other for ever.
      return { record: event.record, chosen: event.isFromTab ? event.record : chosen };
    case 'waitEnded':
      return { awaited: state.awaited.filter((part) => !event.parts.includes(part)) };
    case 'providerRendered': {
      const { provider } = event;
      const updated = providers.map((one) => (one.id === provider.id ? provider : one));
      if (!updated.includes(provider)) updated.push(provider);
      const requested = controlling(updated) === provider ? undefined : state.requested;
      return { providers: updated, requested, departed: undefined, isRetired: false };
    }
    case 'providerLeft': {
      const others = providers.filter(({ id }) => id !== event.provider.id);
      const isRetired = !others.length;
      return { providers: others, isRetired, departed: isRetired ? providers[0] : undefined };
    }
    case 'tickEnded':
      return { requested: undefined };
    case 'animation':
      return { step: event.step, animation: event.step && state.animation };
    case 'themes':
      return { registry: event.registry };
    case 'forced':
      return { forced: event.preference };
  }
}

/** Joins, replaces or ends the animation under way, after a change that the person can see. */
function withAnimation(state: State, transition: Transition | null | undefined): State {
  const look = headingFor(state);
  if (transition !== null && isEqual(look, state.animation?.look)) return state;
  return transition && !isEqual(look, state.shown.entry.look)
    ? { ...state, animation: { transition, look }, step: 'asked' }
    : { ...state, animation: undefined, step: undefined };
}

function toShow(state: State): Snapshot {
  const { shown, step, awaited, registry } = state;
  const isHeld = step === 'asked' || step === 'covering';
  const preference = isHeld ? shown.state.preference : preferenceOf(state);
  const look = isHeld ? shown.entry.look : wantedLook(preference, state.outside);
  const isWaiting =
    (awaited.includes('preference') && !controlling(state.providers)) ||
    (awaited.includes('place') && preference.mode === 'sun');
  const status = {
    preference,
    isHydrated: shown.state.isHydrated || !isWaiting,
    isTransitioning: !!step && step !== 'asked',
  };
  return createSnapshot(registry.entries, nearest(registry.entries, look), status, shown);
}

/** The provider that owns the preference: the innermost that has a `preference` prop. */
export const controlling = (providers: readonly Provider[]): Provider | undefined =>
  providers.filter(({ preference }) => preference).pop();

export const choicesIn = ({ registry, hasSun }: Pick<State, 'registry' | 'hasSun'>): Choices =>
  choicesFor(paletteNames(registry.entries), hasSun);

/** From weakest to strongest: the defaults, `initialPreference`, and the record or a provider's. */
function preferenceOf(state: State, requested?: object): Preference {
  const providers = state.departed ? [state.departed] : state.providers;
  const layers = [
    ...providers.map(({ initialPreference }) => initialPreference),
    controlling(providers)?.preference ?? state.record,
    state.forced,
    requested,
  ];
  return layers.reduce<Preference>(
    (base, layer) => overlay(base, layer, choicesIn(state)),
    state.defaults,
  );
}

/** The preference once every choice so far has taken effect. */
export const wantedPreference = (state: State): Preference => preferenceOf(state, state.requested);

/** The look that is shown, or that an animation or a controlled provider is about to show. */
export const headingFor = (state: State): Look =>
  nearest(state.registry.entries, wantedLook(wantedPreference(state), state.outside)).look;
