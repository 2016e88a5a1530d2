// Stage 1: every colour that is painted, with its role and with what it stands on.
import type * as t from '@babel/types';
import { BLACK } from '../../../color/rgba';
import { memoByObject } from '../../../core/base/memo';
import { mostCommon } from '../../collections';
import type { Module } from '../read/model';
import { moduleOf, parentOf } from '../read/syntax';
import type { ThemeModule } from '../read/themeModule';
import { backdropsOf, fillsOf, inksOf } from './backdrops';
import { fixedColorsIn } from './fixed';
import { journeyOf } from './flow';
import { isUncoloredIcon } from './icons';
import { isKept } from './keep';
import { isPickedByScheme } from './ownDarkMode';
import type { Leftover, Reason } from './reasons';
import type { Role } from './roles';
import { isWord, sitesIn, type Site } from './sites';
import { darkStatusBarsIn, type StatusBarStyle } from './statusBars';
import { roleInUnusedStyle } from './styles';
import { canBeThemedText, canTakeStyle, isUncoloredText } from './uncolored';

export interface Use extends Site {
  readonly role: Role;
  /** Whether this one expression is painted both as an ink and as a fill. */
  readonly isInkAndFill?: boolean;
  /**
   * But for a `value`, the node is an element that has no colour. `text` becomes the theme's own, an
   * `icon` gets a prop, and an `input` that cannot become the theme's gets a style.
   */
  readonly kind: 'value' | 'text' | 'icon' | 'input';
  /** Why it stays as it is: `kept` is by the person's own comment. */
  readonly obstacle?: Reason | 'kept';
}

/** The colours that one element's content may have, and those that the fill behind it may. */
export interface Pairing {
  readonly inks: readonly Use[];
  readonly fills: readonly Use[];
}

export interface Findings {
  readonly uses: readonly Use[];
  /** The fills are empty where they are out of sight. */
  readonly pairings: readonly Pairing[];
  /** The fills of elements that have no children. */
  readonly bareFills: ReadonlySet<Use>;
  readonly statusBars: readonly StatusBarStyle[];
  readonly leftovers: readonly Leftover[];
}

/** Why a colour stays, whatever it is used for. */
function obstacleAt({ node, definition = node }: Site): Use['obstacle'] {
  if (isKept(node) || isKept(definition)) return 'kept';
  if (isPickedByScheme(node)) return 'ownDarkMode';
  const home = moduleOf(definition);
  return home.hasTwin && home !== moduleOf(node) ? 'platformFile' : undefined;
}

function useOf(site: Site, isSite: (node: t.Node) => boolean): Use | undefined {
  const { node, color } = site;
  // A clear colour matters only in a gradient, which passes through it.
  if (!color.alpha && parentOf(node).type !== 'ArrayExpression') return undefined;
  const { painted, guessed, hazards } = journeyOf(site, isSite);
  if (!painted.length && !guessed.length) painted.push(...roleInUnusedStyle(node));
  const role = mostCommon(painted) ?? guessed[0]?.role;
  if (!role || (!painted.length && isWord(site) && hazards.includes('compared'))) return undefined;
  const obstacle =
    obstacleAt(site) ?? hazards[0] ?? (painted.length ? undefined : guessed[0]!.reason);
  const isInkAndFill = painted.includes('ink') && painted.includes('fill');
  return { ...site, role, obstacle, isInkAndFill, kind: 'value' };
}

function uncoloredUse(node: t.JSXElement): Use | undefined {
  const black = { node, text: '#000000', color: BLACK, role: 'ink' } as const;
  const obstacle = isKept(node) ? 'kept' : undefined;
  if (isUncoloredIcon(node)) return { ...black, obstacle, kind: 'icon' };
  if (!isUncoloredText(node)) return undefined;
  if (canBeThemedText(node)) return { ...black, obstacle, kind: 'text' };
  if (canTakeStyle(node)) return { ...black, obstacle, kind: 'input' };
  return { ...black, obstacle: obstacle ?? 'uncoloredText', kind: 'text' };
}

export function find(modules: readonly Module[], theme: ThemeModule): Findings {
  const sites = modules.flatMap((module) => sitesIn(module, theme));
  const siteNodes = new Set(sites.map(({ node }) => node));
  const elements = modules.flatMap(({ nodes }) => nodes.elements);
  const uses = [
    ...sites.map((site) => useOf(site, (node) => siteNodes.has(node))),
    ...elements.map(uncoloredUse),
  ].filter((use) => !!use);

  const byNode = new Map(uses.map((use) => [use.node, use]));
  const usesAt = (nodes: t.Node[], role: Role) =>
    nodes.flatMap((node) => byNode.get(node) ?? []).filter((use) => use.role === role);
  const fillsAt = memoByObject(fillsOf);
  const pairings = elements.flatMap((element) => {
    const inks = usesAt([element, ...inksOf(element)], 'ink');
    return inks.length ? { inks, fills: usesAt(backdropsOf(element, fillsAt), 'fill') } : [];
  });
  const hasChildren = new Map<Use, boolean>();
  for (const element of elements) {
    for (const fill of usesAt(fillsAt(element), 'fill')) {
      hasChildren.set(fill, hasChildren.get(fill) || element.children.length > 0);
    }
  }

  return {
    uses,
    pairings,
    bareFills: new Set([...hasChildren.keys()].filter((fill) => !hasChildren.get(fill))),
    statusBars: modules
      .flatMap(darkStatusBarsIn)
      .filter(({ node }) => !isKept(node) && !isPickedByScheme(node)),
    leftovers: modules
      .flatMap((module) => fixedColorsIn(module, theme))
      .filter(({ node }) => !isKept(node)),
  };
}
