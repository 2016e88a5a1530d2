// Sorts the uses into drafts, each of which becomes a token or a part of one.
import { tryRead, write, type Rgba } from '../../../color/rgba';
import { groupBy, mostCommon } from '../../collections';
import type { Use } from '../find/find';
import { roleInName, type Role } from '../find/roles';
import { tokensIn, type ThemeModule } from '../read/themeModule';
import { ownNameOf } from './names';
import { isBright, isVivid } from './pairs';
import type { Draft, Special } from './token';

export function existingDrafts({ existing }: ThemeModule, uses: readonly Use[]): Draft[] {
  if (!existing) return [];
  const darks = tokensIn(existing.lists.dark);
  const usesOf = groupBy(uses, ({ token }) => token);
  return [...tokensIn(existing.lists.light)].flatMap(([name, text]) => {
    const light = tryRead(text);
    if (!light) return [];
    const roles = new Set(
      usesOf.get(name)?.map(({ role }) => role) ?? [roleInName(name) ?? 'fill'],
    );
    const dark = tryRead(darks.get(name)) ?? light;
    return [...roles].map((role) => ({
      role,
      light,
      dark,
      existing: name,
      uses: usesOf.get(name)?.filter((use) => use.role === role) ?? [],
    }));
  });
}

/** The token of an earlier run that new uses can share. */
function tokenToReuse(existing: readonly Draft[], { role, light, special, ownName }: Draft) {
  const staysDark = (draft: Draft) =>
    role === 'ink' && !isBright(draft.dark) && !isVivid(draft.dark);
  const alike = existing.filter(
    (draft) =>
      draft.role === role &&
      write(draft.light) === write(light) &&
      staysDark(draft) === (special === 'onBright'),
  );
  return (
    alike.find((one) => ownName && one.existing!.startsWith(ownName)) ??
    alike.find((one) => one.existing!.startsWith('card') === (special === 'raised')) ??
    alike[0]
  );
}

/** The app's name for the literals among these uses. One that is seldom used, such as `unknownRisk`, would mislead. */
function nameForLiterals(uses: readonly Use[]) {
  const names = uses.flatMap((use) => ownNameOf(use) ?? []);
  return names.length * 2 >= uses.length
    ? mostCommon(names)
    : names.find((name) => roleInName(name) === uses[0]!.role);
}

/** A draft for each colour, role and name of the app's. The most used come first. */
export function gather(
  uses: readonly Use[],
  existing: readonly Draft[],
  specialOf: (use: Use) => Special | undefined,
): Draft[] {
  const drafts = [...existing];
  const byColor = groupBy(uses, (use) => `${use.role} ${write(use.color)} ${specialOf(use)}`);
  for (const alike of byColor.values()) {
    const { role, color } = alike[0]!;
    const special = specialOf(alike[0]!);
    const usual = nameForLiterals(alike);
    // A raised card has the page's colour, but must not have its name.
    const byName = groupBy(alike, (use) =>
      special === 'raised' ? undefined : (ownNameOf(use) ?? usual),
    );
    for (const [ownName, named] of byName) {
      const draft = { role, ownName, special, light: color, dark: color, uses: named };
      const earlier = tokenToReuse(existing, draft);
      if (earlier) earlier.uses.push(...named);
      else drafts.push(draft);
    }
  }
  return drafts.sort((a, b) => b.uses.length - a.uses.length);
}

/** The draft for a colour that every theme needs, which is added if the app has none that suits. */
export function required(drafts: Draft[], role: Role, light: Rgba): Draft {
  const hasSuitableName = ({ ownName, uses }: Draft) =>
    role === 'fill' ||
    !ownName ||
    roleInName(ownName) === role ||
    uses.some(({ kind }) => kind === 'text');
  const suits = (draft: Draft) =>
    draft.role === role &&
    write(draft.light) === write(light) &&
    !draft.special &&
    hasSuitableName(draft);
  if (!drafts.some(suits)) drafts.push({ role, light, dark: light, uses: [] });
  return drafts.find(suits)!;
}
