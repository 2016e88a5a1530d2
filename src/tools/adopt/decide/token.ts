import type { Rgba } from '../../../color/rgba';
import type { Use } from '../find/find';
import type { Role } from '../find/roles';

/** One colour in one role, under one of the app's names or none, while its dark twin is worked out. */
export interface Draft {
  readonly role: Role;
  readonly light: Rgba;
  dark: Rgba;
  /** Whether `dark` is final: it is in the theme already, or it is an ink on a fill that stays bright. */
  readonly isSettled: boolean;
  /** Its name, if it is in the theme already. */
  readonly existing?: string;
  readonly ownName?: string;
  readonly uses: Use[];
}

export interface Token {
  readonly name: string;
  readonly role: Role;
  readonly light: string;
  readonly dark: string;
  readonly isNew: boolean;
  readonly uses: readonly Use[];
}
