// Calls React Native's `View` or `Text` outside a render, to see what it would give.
import * as React from 'react';
import type { Context, ReactElement } from 'react';
import type { Tokens } from '../core/base/values';

export type Wrapper = (props: Tokens) => ReactElement;

export interface Call {
  /** The name of the native component, and the props that it would get. */
  type: string;
  props: Tokens;
  /** The one context that the wrapper reads, which tells whether it stands inside text. */
  InText: Context<unknown>;
  /** How often it read that with `useContext`, and not with `use`. */
  useContextCalls: number;
}

/** A component's own function, unless it is a class, as in Jest's preset, or has none. */
export function functionOf(component: unknown): Wrapper | undefined {
  // Older versions, and some Babel set-ups, make the wrapper a `forwardRef`.
  const { render } = component as { render?(props: Tokens, ref: unknown): ReactElement };
  if (render) return ({ ref = null, ...props }) => render(props, ref);
  const isFunction = typeof component === 'function' && !component.prototype?.isReactComponent;
  return isFunction ? (component as Wrapper) : undefined;
}

/** Runs `action` with no hooks but these. Gives nothing if it throws, as it does on needing another. */
function withHooks<Result>(hooks: object, action: () => Result): Result | undefined {
  // Every hook is a method of `H`. Should React move it, nothing is learned and the wrappers stay.
  const holder: { H?: unknown } | undefined = Reflect.get(
    React,
    '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
  );
  if (!holder || !('H' in holder)) return undefined;
  const realHooks = holder.H;
  holder.H = hooks;
  try {
    return action();
  } catch {
    // If the fault is in the props, the wrapper throws again when it is used for real.
    return undefined;
  } finally {
    holder.H = realHooks;
  }
}

/** The context that a component reads before it calls any other hook. */
export function firstContextOf(component: unknown): Context<unknown> | undefined {
  let first: Context<unknown> | undefined;
  const use = (context: Context<unknown>) => void (first ??= context);
  withHooks({ use, useContext: use }, () => functionOf(component)?.({}));
  return first;
}

/**
 * What the wrapper gives for these props. Nothing, unless that is one native component and depends
 * on no more than the props and one context.
 */
export function callWrapper(wrapper: Wrapper, props: Tokens, isInText: boolean): Call | undefined {
  const contexts = new Set<Call['InText']>();
  let useContextCalls = 0;
  function use(context: Call['InText']) {
    contexts.add(context);
    return isInText;
  }
  function useContext(context: Call['InText']) {
    useContextCalls++;
    return use(context);
  }

  const element = withHooks({ use, useContext }, () => wrapper(props));
  const [InText] = contexts;
  if (typeof element?.type !== 'string' || !InText || contexts.size > 1) return undefined;
  return { type: element.type, props: element.props as Tokens, InText, useContextCalls };
}
