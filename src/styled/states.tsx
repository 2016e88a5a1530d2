// Each state has a context of its own, and an element reads only those that it has a style for.
// So a press renders no element that looks the same pressed.
import { useMemo, useReducer, type ReactElement } from 'react';
import type { Tokens } from '../core/base/values';
import type { Store } from '../core/store/store';
import { readContext, sharedContext } from '../react/context';
import { layoutEffectFor } from '../react/subscription';
import { STATES, type State, type StylesByState } from './definition';
import type { UseElement } from './recipe';

const contexts = {
  hovered: /* @__PURE__ */ sharedContext('hovered.1', false),
  focused: /* @__PURE__ */ sharedContext('focused.1', false),
  pressed: /* @__PURE__ */ sharedContext('pressed.1', false),
  disabled: /* @__PURE__ */ sharedContext('disabled.1', false),
};

/** The styles of the states that hold now. Call it only during a render. */
export const readStateStyles = (styles: StylesByState): Tokens[] =>
  STATES.filter((state) => styles[state] && readContext(contexts[state]())).map(
    (state) => styles[state]!,
  );

/** The handlers that begin and end a state. `disabled` has none, since it is a prop. */
const EVENTS: Partial<Record<State, [begin: string, end: string]>> = {
  hovered: ['onHoverIn', 'onHoverOut'],
  focused: ['onFocus', 'onBlur'],
  pressed: ['onPressIn', 'onPressOut'],
};

type Active = Partial<Record<State, boolean>>;
type Handler = (event?: { target?: unknown; currentTarget?: unknown }) => unknown;

const AT_REST: Active = {};
const NO_POINTER: Active = { hovered: false, pressed: false };

const changed = (active: Active, change: Active) =>
  STATES.some((state) => state in change && change[state] !== !!active[state])
    ? { ...active, ...change }
    : active;

function withHandlers(props: Tokens, states: readonly State[], report: (change: Active) => void) {
  const all = { ...props };
  for (const state of states) {
    EVENTS[state]?.forEach((name, index) => {
      const handler: Handler = (event) => {
        // On a phone, the focus of an input inside a `Pressable` bubbles up to it.
        const isOwn = state !== 'focused' || event?.target === event?.currentTarget;
        if (isOwn) report({ [state]: index === 0 });
        return (props[name] as Handler | undefined)?.(event);
      };
      all[name] = handler;
    });
  }
  return all;
}

/** Gives an element, and all inside it, states of its own. */
export function withStates(
  store: Store,
  states: readonly State[],
  useElement: UseElement,
): UseElement {
  const useCommitEffect = layoutEffectFor(store);
  // The props travel as one, since React 18 would take `ref` from among them.
  const Element = ({ props }: { props: Tokens }) => useElement(props);

  function StateHolder({ props }: { props: Tokens }): ReactElement {
    const [active, report] = useReducer(changed, AT_REST);
    const isDisabled = states.includes('disabled') && !!props.disabled;
    // No event ends a press or a hover once the element is disabled, or its screen is hidden.
    useCommitEffect(() => {
      if (isDisabled) report({ focused: false });
      return () => report(NO_POINTER);
    }, [isDisabled]);
    const element = useMemo(() => <Element props={withHandlers(props, states, report)} />, [props]);
    const now: Active = isDisabled ? { disabled: true } : active;
    return states.reduce((children, state) => {
      const { Provider } = contexts[state]();
      return <Provider value={!!now[state]}>{children}</Provider>;
    }, element);
  }

  return (props) => <StateHolder props={props} />;
}
