import { memoByObject } from '../core/base/memo';
import type { Scope } from '../core/store/scope';
import type { FullLook } from '../core/themes/look';
import { nearest, paletteNames, type Registry } from '../core/themes/registry';
import { axesOf, valueOn } from './axes';
import { allSame, chooserFor, toggle, togglesOf, type Chooser } from './toggles';

/** Every look that a scope can show with no render. It has a row for each, and knows no token. */
export interface LookGrid {
  readonly looks: readonly FullLook[];
  rowOf(look: FullLook): number;
  /** Takes a value for each row. */
  readonly choose: Chooser;
  /** Takes a value for each breakpoint. */
  readonly chooseByWidth: Chooser;
}

function createGrid(id: string, registry: Registry, scope?: Scope): LookGrid {
  const axes = axesOf(registry);
  const pick = (look: FullLook) => scope?.pick(look, registry) ?? look;
  let rootLooks = registry.entries.flatMap(({ look }): FullLook | FullLook[] => {
    const all = paletteNames(registry.entries).map((otherPalette) => ({ ...look, otherPalette }));
    // Only a scope of another scheme depends on that scheme's palette.
    return allSame(all.map((one) => nearest(registry.entries, pick(one)))) ? all[0]! : all;
  });
  for (const { name, values, isSetting } of axes) {
    if (!isSetting) continue;
    rootLooks = rootLooks.flatMap((look) =>
      values.map((value) => ({ ...look, settings: { ...look.settings, [name]: value } })),
    );
  }
  const picked = rootLooks.map(pick);
  return gridOf(id, registry, rootLooks, picked);
}

// Apart from `createGrid`, so that a grid does not keep alive the scope that first asked for it.
function gridOf(id: string, registry: Registry, rootLooks: FullLook[], picked: FullLook[]) {
  const axes = axesOf(registry);
  const keyOf = (look: FullLook) =>
    JSON.stringify(axes.map((axis) => axis.field && valueOn(axis, look)));
  const keys = picked.map(keyOf);
  const looks = new Map(picked.map((look, index) => [keys[index]!, look]));
  const rows = new Map([...looks.keys()].map((key, row) => [key, row]));
  const rowOfRoot = keys.map((key) => rows.get(key)!);
  const choose = chooserFor(
    id,
    rootLooks.map((look) => togglesOf(axes, look)),
  );
  const findRow = memoByObject((look: FullLook) => [rows.get(keyOf(look))!]);
  return {
    looks: [...looks.values()],
    rowOf: (look: FullLook) => findRow(look)[0]!,
    choose: (values: readonly string[]) => choose(rowOfRoot.map((row) => values[row]!)),
    chooseByWidth: chooserFor(
      id,
      registry.breakpoints.map(([name]) => [toggle(axes.length - 1, name)]),
    ),
  };
}

const gridsOf = /* @__PURE__ */ memoByObject(() => new Map<string, LookGrid>());

/** The same object for as long as the palettes are, and for every scope that picks its look alike. */
export function lookGrid(id: string, registry: Registry, scope?: Scope): LookGrid {
  const grids = gridsOf(registry.entries);
  const key = scope?.picks ?? '';
  if (!grids.has(key)) grids.set(key, createGrid(id, registry, scope));
  return grids.get(key)!;
}
