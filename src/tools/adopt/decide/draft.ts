// Drafts the dark colours together, since whether an ink passes depends on the fills.
import { over } from '../../../color/blend';
import { ratioOf, TEXT_RATIO } from '../../../color/contrast';
import { BLACK, write, type Rgba } from '../../../color/rgba';
import {
  darkBorder,
  darkCard,
  darkenedFor,
  darkFill,
  darkInk,
  darkInkAndFill,
  darkShadow,
  lightenedFor,
} from './darkColors';
import { fillsTheScreen } from './surfaces';
import type { Draft } from './token';
import { isBright, lightnessOf, type Backdrops } from './pairs';
import { keyOf, lineage, sourceOf } from '../read/syntax';
import type { Use } from '../find/find';

const isPlaceholder = ({ node }: Use) =>
  lineage(node)
    .slice(1, 3)
    .some((one) =>
      /placeholder|inactive/i.test(
        one.type === 'JSXAttribute' ? sourceOf(one.name) : (keyOf(one) ?? ''),
      ),
    );

interface Surroundings {
  readonly page: Rgba;
  readonly backdrops: Backdrops;
  /** The bright accents that keep their colour. */
  readonly staying: ReadonlySet<string>;
}

/** Gives each new draft its `dark`. */
export function draftDark(
  drafts: readonly Draft[],
  { page, backdrops, staying }: Surroundings,
): void {
  const isOnLightFills = (use: Use) =>
    isPlaceholder(use) ||
    [...(backdrops.get(use) ?? [undefined])].every(
      (fill) => fill && lightnessOf(fill.color) > lightnessOf(use.color),
    );
  const wholeScreens = new Set(
    drafts.flatMap(({ role, uses, light }) =>
      role === 'fill' && uses.some(fillsTheScreen) ? write(light) : [],
    ),
  );
  const fresh = drafts.filter(({ existing }) => !existing);
  for (const draft of fresh) {
    if (draft.special === 'raised') draft.dark = darkCard(draft.light);
    if (draft.special === 'inkAndFill') draft.dark = darkInkAndFill(draft.light);
  }
  const open = fresh.filter(({ special }) => !special);
  for (const draft of open) {
    const { role, light, uses } = draft;
    if (role === 'shadow') draft.dark = darkShadow(light);
    if (role === 'border') draft.dark = darkBorder(light, page);
    if (role === 'ink') draft.dark = darkInk(light, uses.every(isOnLightFills));
    if (role === 'fill' && !staying.has(write(light)))
      draft.dark = darkFill(light, page, wholeScreens.has(write(light)));
  }

  // The code seldom shows all the fills that an ink stands on, so it must pass on each that it passed on.
  const darkPage = darkFill(page, page, true);
  const shown = (fill: Draft) => over(fill.dark, darkPage);
  const fills = drafts.filter((draft) => draft.role === 'fill' && !isBright(shown(draft)));
  for (const ink of open.filter(({ role }) => role === 'ink')) {
    const passed = fills.filter(
      ({ light }) => ratioOf(ink.light, over(light, page)) >= TEXT_RATIO.AA,
    );
    const mustPassOnPage = ink.light.alpha === 1 || ratioOf(ink.light, page) >= TEXT_RATIO.AA;
    const under = [...passed.map(shown), ...(mustPassOnPage ? [darkPage] : [])];
    // The lightest fill is the hardest.
    const hardest = under.sort((a, b) => ratioOf(b, BLACK) - ratioOf(a, BLACK)).slice(0, 1);
    ink.dark = lightenedFor(ink.dark, hardest, TEXT_RATIO.AA);
    // A translucent ink can get no lighter than white, so then the fill gives way.
    for (const fill of passed)
      if (!fill.existing) fill.dark = darkenedFor(fill.dark, ink.dark, darkPage);
  }
}
