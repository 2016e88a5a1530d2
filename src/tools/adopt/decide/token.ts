import type { Rgba } from '../../../color/rgba';
import type { Use } from '../find/find';
import type { Role } from '../find/roles';

/** Uses that need another dark twin than the rest of their colour and role. */
export type Special =
  /** A dark ink on a fill that stays bright. */
  | 'onBright'
  /** A card in the page's colour, which only a shadow sets off. In the dark no shadow shows. */
  | 'raised'
  | 'inkAndFill';

/** One colour in one role, under one of the app's names or none, while its dark twin is worked out. */
export interface Draft {
  readonly role: Role;
  readonly light: Rgba;
  dark: Rgba;
  readonly special?: Special;
  /** Its name, if it is in the theme already. Its `dark` is then the person's, and final. */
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
