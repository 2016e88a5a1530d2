import type { Preference } from '../preference/preference';

/** What a provider tells the store. */
export interface Owner {
  preference?: Partial<Preference>;
  initialPreference?: Partial<Preference>;
  onPreferenceChange?(preference: Preference): void;
}

/** Which provider the store answers to. */
export interface Ownership {
  /** A provider that has gone stays the owner until the next choice, so its look does too. */
  owner: Owner;
  /** Asked of a controlled provider in this tick, and not yet handed back as a prop. */
  requested?: Partial<Preference>;
  /** True once every provider has gone, as after a Fast Refresh, and until the next choice. */
  isRetired: boolean;
  /** Returns the function to call when the provider goes. */
  attach(provider: Owner): () => void;
  /** Notes a choice. Returns true if it is a controlled provider's to make. */
  request(change: Partial<Preference>): boolean;
}

export function createOwnership(): Ownership {
  const mounted = new Set<Owner>();
  const self: Ownership = {
    owner: {},
    isRetired: false,
    attach(provider) {
      // A second, plain provider does not take control from a controlled one.
      if (provider.preference || !self.owner.preference || !mounted.has(self.owner)) {
        self.owner = provider;
        self.requested = undefined;
      }
      mounted.add(provider);
      self.isRetired = false;
      return () => {
        mounted.delete(provider);
        self.isRetired = !mounted.size;
      };
    },
    request(change) {
      self.isRetired = false;
      if (!mounted.has(self.owner))
        self.owner = { initialPreference: self.owner.initialPreference };
      if (!self.owner.preference) return false;
      self.requested = { ...self.requested, ...change };
      Promise.resolve().then(() => (self.requested = undefined));
      return true;
    },
  };
  return self;
}
