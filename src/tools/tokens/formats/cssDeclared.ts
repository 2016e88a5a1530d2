import type { Token } from '../model';
import type { Condition } from './cssConditions';
import type { Layer } from './cssLayers';

/** Where a value is declared, from the weakest to the strongest. `tailwind` is `@theme default`. */
export const ORIGINS = ['property', 'tailwind', 'theme', 'rule'] as const;

/** A declaration's strength in the cascade, apart from what its condition adds. */
export interface Strength {
  readonly origin: (typeof ORIGINS)[number];
  readonly layer: Layer;
  readonly isImportant: boolean;
}

export interface Declared extends Strength {
  readonly token: Token;
  readonly condition: Condition;
  readonly place: string;
  /** Its value as it was written. */
  readonly text: string;
  /** Under `@supports`, which is there to replace an earlier value. */
  readonly isEnhancement: boolean;
  /** The installed package that it is in. */
  readonly packageName?: string;
}
