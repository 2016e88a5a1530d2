// From where the code at some place can get the theme.
import type * as t from '@babel/types';
import { obtain } from '../../collections';
import type { Reason } from '../find/reasons';
import type { App } from '../read/model';
import { namesIn } from '../read/scopes';
import { bindingOf, isClass, isFunction, lineage } from '../read/syntax';
import { holdsThemeColors, isInWrappedClass } from '../read/themeColors';
import type { ThemeModule } from '../read/themeModule';
import { classObstacle, functionOf, isClassComponent, methodObstacle } from './classes';
import { canMoveProps, kindOfFunction } from './components';
import { holderObstacle } from './holderObstacles';
import { holderOf, topLevelBinding, type Holder } from './holders';

export type Owner =
  /** A function component or a hook, which can call `useTheme`. */
  | { readonly kind: 'component'; readonly fn: t.Function }
  /** A method of a class component, which reads its props. */
  | { readonly kind: 'method'; readonly fn: t.Function; readonly of: t.ClassDeclaration }
  /** A function that is given the colours already, under this name. */
  | { readonly kind: 'themed'; readonly fn: t.Function; readonly name: string }
  | { readonly kind: 'holder'; readonly holder: Holder }
  | { readonly kind: 'none'; readonly reason: Reason };

const none = (reason: Reason): Owner => ({ kind: 'none', reason });

export const isInParameters = (node: t.Node, fn: t.Function): boolean =>
  node.end! <= fn.body.start!;

export function createOwnerOf(app: App, theme: ThemeModule): (node: t.Node) => Owner {
  const known = new Map<t.Node, Owner | undefined>();

  function ofFunction(fn: t.Function): Owner | undefined {
    const colors = namesIn(fn.params[0]).find((id) => holdsThemeColors(bindingOf(id)!, theme));
    if (colors) return { kind: 'themed', fn, name: colors.name };
    const kind = kindOfFunction(fn);
    return kind === 'component'
      ? { kind, fn }
      : kind === 'both'
        ? none('calledAsFunction')
        : undefined;
  }

  function ofMember(member: t.Node, of: t.Class): Owner {
    const obstacle =
      (isInWrappedClass(member, theme) ? undefined : classObstacle(of)) ?? methodObstacle(member);
    return obstacle
      ? none(obstacle)
      : { kind: 'method', fn: functionOf(member)!, of: of as t.ClassDeclaration };
  }

  const holders = new Map<t.Node, Owner>();
  function ofTopLevel(node: t.Node): Owner {
    const binding = topLevelBinding(node);
    const holder = binding && holderOf(binding, node);
    if (!holder) return none('outsideRender');
    return obtain(holders, holder.value, () => {
      const obstacle = holderObstacle(holder, app);
      return obstacle ? none(obstacle) : { kind: 'holder', holder };
    });
  }

  function outermost(node: t.Node) {
    const around = lineage(node).slice(1).reverse();
    for (const [depth, outer] of around.entries()) {
      // Two steps in from a class is the member, past the class's body.
      const member = isClass(outer) && isClassComponent(outer) ? around[depth + 2] : undefined;
      const owner = member
        ? obtain(known, member, () => ofMember(member, outer as t.Class))
        : isFunction(outer) && obtain(known, outer, () => ofFunction(outer));
      if (owner) return owner;
    }
  }

  return (node) => {
    const owner = outermost(node);
    if (!owner) return ofTopLevel(node);
    if ((owner.kind !== 'component' && owner.kind !== 'method') || !isInParameters(node, owner.fn))
      return owner;
    const isInProps = owner.kind === 'component' && node.end! <= owner.fn.params[0]!.end!;
    return isInProps && canMoveProps(owner.fn) ? owner : none('defaultProps');
  };
}
