import type { Scope } from '../core/store/scope';
import type { Themes } from '../core/store/snapshot';
import { entryFor } from '../core/themes/buildTheme';
import type { FullLook, ThemeEntry } from '../core/themes/look';
import { nearest, paletteNames } from '../core/themes/registry';
import { axesOf } from './axes';
import { allSame, chooserFor, toggle, togglesOf, type Chooser } from './toggles';

/** Every theme that a scope can show with no render. */
export interface ThemeTable {
  /** Each theme once. There is none where the scope's override throws. */
  readonly entries: readonly (ThemeEntry | undefined)[];
  /** Takes a value for each of `entries`. */
  readonly choose: Chooser;
  /** Takes a value for each breakpoint. */
  readonly chooseByWidth: Chooser;
}

export function themeTable(id: string, { registry, fixed }: Themes, scope?: Scope): ThemeTable {
  const axes = axesOf(registry);
  const pick = (look: FullLook) => scope?.pick(look, registry) ?? look;
  let looks = registry.entries.flatMap(({ look }) => {
    const all = paletteNames(registry.entries).map((otherPalette) => ({
      ...look,
      otherPalette,
      settings: fixed,
    }));
    // Only a scope of another scheme depends on that scheme's palette.
    return allSame(all.map((one) => nearest(registry.entries, pick(one)))) ? all[0]! : all;
  });
  for (const { name, values, isSetting } of axes) {
    if (!isSetting) continue;
    looks = looks.flatMap((look) =>
      values.map((value) => ({ ...look, settings: { ...look.settings, [name]: value } })),
    );
  }

  const positions = new Map<ThemeEntry | undefined, number>();
  const positionOfLook = looks.map((look) => {
    let entry;
    try {
      const unpatched = entryFor(registry, pick(look));
      entry = scope?.patch(unpatched) ?? unpatched;
    } catch {
      // It throws again if that look is ever shown.
    }
    if (!positions.has(entry)) positions.set(entry, positions.size);
    return positions.get(entry)!;
  });
  const choose = chooserFor(
    id,
    looks.map((look) => togglesOf(axes, look)),
  );
  return {
    entries: [...positions.keys()],
    chooseByWidth: chooserFor(
      id,
      registry.breakpoints.map((_, i) => [
        toggle(
          axes.findIndex(({ widths }) => widths),
          i,
        ),
      ]),
    ),
    choose: (values) => choose(positionOfLook.map((position) => values[position]!)),
  };
}
