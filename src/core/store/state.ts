// All that decides what an instance shows. `reduce` is pure; store.ts feeds it events, and
// effects.ts brings the world in step with what comes out.
import { isEqual, type Tokens } from '../base/values';
import type { Due } from '../preference/persistence';
import {
  lookFor,
  overlay,
  SCHEME_PALETTES,
  type Choices,
  type Environment,
  type Preference,
  type PreferenceChange,
} from '../preference/preference';
import { encode, joinRecords } from '../preference/storedFormat';
import { entryFor, withSettings } from '../themes/buildTheme';
import type { ThemeEntry } from '../themes/look';
import { nearest, type Registry } from '../themes/registry';
import { createSnapshot, themesOf, type Snapshot } from './snapshot';
import type { Transition } from './transition';

/** The props of a `ThemeProvider` that the store heeds. */
export interface Provider {
  /** Tells one provider from another across renders. */
  id?: object;
  preference?: PreferenceChange<string, unknown>;
  initialPreference?: PreferenceChange<string, unknown>;
  onPreferenceChange?(preference: Preference): void;
}

export interface State extends Choices, Due {
  readonly defaults: Preference;
  readonly outside: Environment;

  /** The stored preference, with every field that it came with, usable or not. */
  readonly record: Tokens;
  /** The fields chosen since launch. They are newer than any answer that is still on its way. */
  readonly chosen: Tokens;
  /** The fields chosen since the last save. */
  readonly unsaved?: Tokens;
  /** Whether the app's storage has answered. */
  readonly isRead: boolean;
  /** Set by a reset: each provider's `initialPreference` at that time, which was the last person's. */
  readonly dismissed?: readonly unknown[];
  /** Quick changes that differ only in a setting's value, as from a slider. A long streak is saved only when it pauses. */
  readonly streak?: { readonly kind: string; readonly length: number };
  /** What the first frame still waits for: `'preference'`, `'place'`, or a kept palette's key. */
  readonly awaited: readonly string[];

  /** Those that are mounted, outermost first. */
  readonly providers: readonly Provider[];
  /** The last provider, once it has gone. Its look stays, so that a remount does not flash. */
  readonly departed?: Provider;
  /** True from when the last provider goes, as under Fast Refresh, until the next choice. */
  readonly isRetired?: boolean;
  /** A controlled provider's preference with this tick's choices, until it comes back as a prop. */
  readonly requested?: Tokens;
  /** Set by `forEachLook`. It outranks everything, and is not stored. */
  readonly forced?: PreferenceChange;

  /** The animated change that is under way. Until its last step, the old look stays. */
  readonly animation?: { readonly transition: Transition; readonly entry: ThemeEntry };
  readonly step?: 'asked' | 'covering' | 'revealing';

  readonly shown: Snapshot;
}

/** How many changes of a streak are each saved at once. */
const SHORT_STREAK = 4;

const isLong = (streak: State['streak']) => (streak?.length ?? 0) > SHORT_STREAK;

export type Event =
  /** `transition: null` also cuts short an animation that is heading for the same look. */
  | { type: 'choice'; change: PreferenceChange; transition?: Transition | null }
  /** The OS or the sun changed. Only a change that the person sees happen has `isLive`. */
  | { type: 'outside'; outside: Environment; isLive?: boolean; transition?: Transition }
  | { type: 'reset' }
  | { type: 'storageAnswered'; record: Tokens }
  /** The page's `localStorage` was read: at launch, or after another tab wrote to it. */
  | { type: 'pageRead'; record: Tokens; isFromTab?: boolean; isMigrated?: boolean }
  | { type: 'kept'; name: string; hash?: number }
  | { type: 'paused' }
  | { type: 'waitBegan'; part: string }
  | { type: 'waitEnded'; parts: State['awaited'] }
  | { type: 'providerRendered' | 'providerLeft'; provider: Provider }
  | { type: 'tickEnded' }
  | { type: 'animation'; step?: 'covering' | 'revealing' }
  | { type: 'themes'; registry: Registry }
  | { type: 'forced'; preference?: PreferenceChange };

export function reduce(state: State, event: Event): State {
  let next = { ...state, ...changesFor(state, event) };
  if (event.type === 'choice' || (event.type === 'outside' && event.isLive)) {
    next = withAnimation(next, event.transition);
  }
  if (event.type === 'reset') next = withAnimation(next, null);
  return { ...next, shown: toShow(next, next.shown) };
}

function changesFor(state: State, event: Event): Partial<State> {
  const { record, chosen, providers, awaited } = state;
  const given = controlling(providers)?.preference;
  switch (event.type) {
    case 'choice': {
      const fields = fieldsFor(state, event.change);
      const streak = streakAfter(state, event.change);
      if (given) return { streak, requested: joinRecords(state.requested ?? { ...given }, fields) };
      const recorded = recording(state, fields);
      return { ...recorded, ...(!isLong(streak) && saving(recorded)), ...inUse(state), streak };
    }
    case 'reset': {
      const fields = erasure(state);
      return {
        ...forgetting(state),
        ...inUse(state),
        record: joinRecords(record, fields),
        save: { fields, isReset: true },
        requested: given && joinRecords({ ...given }, fields),
      };
    }
    case 'paused':
      return { ...saving(state), streak: undefined };
    case 'kept': {
      const recorded = recording(state, { kept: { [event.name]: event.hash } });
      return { ...recorded, ...saving(recorded) };
    }
    case 'outside':
      return { outside: event.outside };
    case 'storageAnswered': {
      const answer = state.dismissed ? joinRecords(event.record, erasure(state)) : event.record;
      const joined = [answer, chosen].reduce(joinRecords, { ...record, ...clearedBy(answer) });
      // The page needs a copy of a different answer, or every load would start in the stale look.
      const pageCopy = encode(joined) === encode(record) ? state.pageCopy : joined;
      return { isRead: true, record: joined, pageCopy };
    }
    case 'pageRead': {
      // The boot script cannot migrate. Nothing else is saved, or two tabs would answer each other for ever.
      if (!event.isFromTab)
        return { record: event.record, pageCopy: event.isMigrated ? event.record : undefined };
      const hasChoices = (one: Tokens) => Object.keys(erasure(state)).some((field) => one[field]);
      const wasReset = hasChoices(record) && !hasChoices(event.record);
      return {
        ...(wasReset && forgetting(state)),
        record: joinRecords(event.record, (!wasReset && state.unsaved) || {}),
        chosen: event.record,
      };
    }
    case 'waitBegan':
      return { awaited: [...awaited, event.part] };
    case 'waitEnded':
      return { awaited: awaited.filter((part) => !event.parts.includes(part)) };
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

const recording = ({ record, chosen, unsaved = {} }: State, fields: Tokens) => ({
  record: joinRecords(record, fields),
  chosen: joinRecords(chosen, fields),
  unsaved: joinRecords(unsaved, fields),
});

const saving = ({ unsaved: fields = {} }: Pick<State, 'unsaved'>) =>
  Object.keys(fields).length ? { save: { fields }, unsaved: undefined } : {};

/** An instance that is told to change is in use, and a provider that has gone no longer controls it. */
const inUse = ({ departed }: State) => ({
  departed: departed && { ...departed, preference: undefined },
  isRetired: false,
});

/** Drops what memory holds of the last person, apart from the record. */
const forgetting = (state: State) => ({
  chosen: {},
  unsaved: undefined,
  streak: undefined,
  dismissed: providersOf(state).map(({ initialPreference }) => initialPreference),
});

/** Removes Livery's fields from a record. Where the instance has no settings, that field is the app's. */
function erasure({ defaults }: State): Tokens {
  const fields = [...Object.keys(defaults), ...SCHEME_PALETTES, 'kept'];
  return Object.fromEntries(fields.map((field) => [field, undefined]));
}

/** A choice of `palette` clears the palettes of both schemes. */
const clearedBy = ({ palette }: { palette?: unknown }) =>
  palette ? { lightPalette: undefined, darkPalette: undefined } : {};

/** What a change does to the record. It holds a `null` only where that has a default to outrank. */
function fieldsFor(state: State, change: PreferenceChange): Tokens {
  const fields: Tokens = { ...clearedBy(change), ...change };
  const beneath = preferenceOf({ ...state, forced: undefined }, {});
  for (const field of SCHEME_PALETTES)
    if (fields[field] === null && !beneath[field]) fields[field] = undefined;
  return fields;
}

export function streakAfter(
  { streak }: State,
  { settings, ...others }: PreferenceChange,
): State['streak'] {
  if (!settings) return undefined;
  const kind = JSON.stringify([Object.keys(settings), others]);
  return { kind, length: streak?.kind === kind ? streak.length + 1 : 1 };
}

/** Joins, replaces or ends the animation under way, after a change that the person can see. */
function withAnimation(state: State, transition: Transition | null | undefined): State {
  const entry = headingFor(state);
  if (transition !== null && entry === state.animation?.entry) return state;
  return transition && entry !== state.shown.entry
    ? { ...state, animation: { transition, entry }, step: 'asked' }
    : { ...state, animation: undefined, step: undefined };
}

/** The snapshot for a state. */
export function toShow(state: Omit<State, 'shown'>, shown?: Snapshot): Snapshot {
  const { step, awaited, registry } = state;
  const held = step === 'asked' || step === 'covering' ? shown : undefined;
  let preference = held?.state.preference ?? preferenceOf(state);
  const look = held?.look ?? lookFor(registry.entries, preference, state.outside);
  // A value for which `apply` throws gives way to the default.
  withSettings(
    registry,
    nearest(registry.entries, look),
    look.settings,
    ({ name, default: value }) => {
      preference = { ...preference, settings: { ...preference.settings, [name]: value } };
    },
  );

  // A controlled provider needs storage only for a palette that may have been kept.
  const given = controlling(state.providers)?.preference;
  const needsStorage =
    !given ||
    (['palette', ...SCHEME_PALETTES] as const).some(
      (field) => given[field] && given[field] !== preference[field],
    );
  const isWaiting = awaited.some((part) =>
    part === 'place' ? preference.mode === 'sun' : needsStorage,
  );
  return createSnapshot(
    {
      themes: themesOf(registry, look, (state.streak?.length ?? 0) > 1, shown?.themes),
      look,
      entry: entryFor(registry, look),
    },
    {
      preference,
      isHydrated: shown?.state.isHydrated || !isWaiting,
      isTransitioning: !!step && step !== 'asked',
    },
    shown,
  );
}

/** The provider that owns the preference: the innermost that has a `preference` prop. */
export const controlling = (providers: readonly Provider[]): Provider | undefined =>
  providers.filter(({ preference }) => preference).pop();

const providersOf = ({ departed, providers }: Omit<State, 'shown'>) =>
  departed ? [departed] : providers;

/** From weakest to strongest: the defaults, `initialPreference`, and the record or a provider's. */
function preferenceOf(state: Omit<State, 'shown'>, requested?: object): Preference {
  const providers = providersOf(state);
  const layers = [
    ...providers
      .map(({ initialPreference }) => initialPreference)
      .filter((initial) => !state.dismissed?.some((old) => isEqual(old, initial))),
    requested ?? controlling(providers)?.preference ?? state.record,
    state.forced,
  ];
  return layers.reduce<Preference>((base, layer) => overlay(base, layer, state), state.defaults);
}

/** The preference once every choice so far has taken effect. */
export const wantedPreference = (state: State): Preference => preferenceOf(state, state.requested);

/**
 * What `onPreferenceChange` hears. The owner of a controlled provider will store it, so it keeps
 * each field that the owner gave, usable or not. Only what the owner left out is filled in.
 */
export function reportedPreference(state: State): Preference {
  const { requested = {} } = state;
  const wanted = wantedPreference(state);
  // A `null` clears the palette of a scheme. In any other field of Livery's it says nothing.
  const isGiven = ([field, value]: [string, unknown]) =>
    value !== undefined && (value !== null || !/^(mode|palette|contrast|settings)$/.test(field));
  const givenIn = (record: Tokens) => Object.fromEntries(Object.entries(record).filter(isGiven));
  const joined = joinRecords({ ...wanted, ...clearedBy(requested) }, givenIn(requested));
  // The owner's fields are passed on unchecked.
  return givenIn(joined) as unknown as Preference;
}

/** The theme that is shown, or that an animation or a controlled provider is about to show. */
export const headingFor = (state: State): ThemeEntry =>
  entryFor(state.registry, lookFor(state.registry.entries, wantedPreference(state), state.outside));
