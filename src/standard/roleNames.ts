import type { AccentRoles } from '../core/themes/standardTheme';

export const onRole = <Name extends string>(name: Name): `on${Capitalize<Name>}` =>
  `on${name.charAt(0).toUpperCase()}${name.slice(1)}` as `on${Capitalize<Name>}`;

type Four<Role> = [color: Role, onColor: Role, container: Role, onContainer: Role];

export const accentRoles = <Name extends string>(name: Name): Four<AccentRoles<Name>> => [
  name,
  onRole(name),
  `${name}Container`,
  `${onRole(name)}Container`,
];
