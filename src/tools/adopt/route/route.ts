// Stage 2: how the theme gets to each colour. A holder passes the need on to whoever uses it.
import type * as t from '@babel/types';
import type { Use } from '../find/find';
import type { Reason } from '../find/reasons';
import type { App } from '../read/model';
import { isInType, lineage } from '../read/syntax';
import type { ThemeModule } from '../read/themeModule';
import type { Holder } from './holders';
import { createOwnerOf, type Owner } from './owners';

export interface Routes {
  /** Never a holder that the theme cannot reach: such a place has no owner. */
  ownerOf(node: t.Node): Owner;
  /** Why a use stays as it is, unless it can follow the theme. */
  obstacleOf(use: Use): Reason | 'kept' | undefined;
  /** The holders that come to depend on the theme, each with the uses of it that remain. */
  themedHolders(converted: readonly Use[]): Map<Holder, t.Node[]>;
}

const isAmong = (node: t.Node, nodes: ReadonlySet<t.Node>) =>
  lineage(node).some((one) => nodes.has(one));
/** The expressions among the uses, without the elements that have no colour. */
export const valuesOf = (uses: readonly Use[]): Set<t.Node> =>
  new Set(uses.flatMap(({ kind, node }) => (kind === 'value' ? node : [])));

export function route(app: App, theme: ThemeModule, uses: readonly Use[]): Routes {
  const nearestOwner = createOwnerOf(app, theme);
  const colors = valuesOf(uses);
  const deadEnds = new Map<Holder, Reason | undefined>();

  /** A holder is worth converting if at least one of its users can hand it the theme. */
  function deadEndOf(holder: Holder) {
    if (deadEnds.has(holder)) return deadEnds.get(holder);
    // Holders may use each other in a circle, which leads to no component by itself.
    deadEnds.set(holder, 'outsideRender');
    let reason: Reason | undefined;
    for (const use of holder.uses) {
      if (isInType(use) || isAmong(use, colors)) continue;
      const owner = ownerOf(use);
      reason = owner.kind === 'none' ? owner.reason : undefined;
      if (!reason) break;
    }
    deadEnds.set(holder, reason);
    return reason;
  }

  function ownerOf(node: t.Node): Owner {
    const owner = nearestOwner(node);
    const reason = owner.kind === 'holder' && deadEndOf(owner.holder);
    return reason ? { kind: 'none', reason } : owner;
  }

  return {
    ownerOf,
    obstacleOf({ obstacle, kind, node }) {
      if (obstacle || kind === 'text') return obstacle;
      const owner = ownerOf(node);
      return owner.kind === 'none' ? owner.reason : undefined;
    },
    themedHolders(converted) {
      const replaced = valuesOf(converted);
      const holders = new Map<Holder, t.Node[]>();
      const needs = converted.flatMap(({ kind, node }) => (kind === 'text' ? [] : node));
      // The list grows as it is gone through.
      for (const node of needs) {
        const owner = ownerOf(node);
        if (owner.kind !== 'holder' || holders.has(owner.holder)) continue;
        const remaining = owner.holder.uses.filter((use) => !isAmong(use, replaced));
        holders.set(owner.holder, remaining);
        for (const use of remaining) if (!isInType(use)) needs.push(use);
      }
      return holders;
    },
  };
}
