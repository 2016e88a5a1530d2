import type { ElementType } from 'react';
import { Pressable, Text, TextInput, View } from 'react-native';
import { fail, quote } from '../core/base/errors';
import { memoByObject } from '../core/base/memo';
import { internalsOf, type Internals } from '../core/store/internals';
import { wrap } from '../react/wrap';
import { withDefaultProps } from './defaultProps';
import { STATES } from './definition';
import { createUseElement } from './element';
import type { FromTheme, Recipe } from './recipe';
import { withStates } from './states';
import type { StyledComponent, StyledFunction } from './styledTypes';
import { boxStyleProps, textStyleProps } from './styleProps';
import type { BoxStyleProps, TextStyleProps } from './stylePropTypes';

interface HasBreakpoint {
  readonly breakpoint: string;
}

/** All of an instance that tells its types. To infer them from the whole would cost `tsc` a second. */
interface Instance<Theme, Surroundings> {
  makeStyles(factory: (theme: Theme, props: never, surroundings: Surroundings) => never): unknown;
}

export interface Styled<Theme, Surroundings extends HasBreakpoint> {
  /** A component with a style from the theme, which may have variants and states. */
  styled: StyledFunction<Theme, Surroundings>;
  /** A `View` that takes styles as props, with the theme's tokens for values. */
  Box: StyledComponent<typeof View, BoxStyleProps<Theme, Surroundings['breakpoint']>>;
  /** A `Text` in the theme's colour, which takes styles as props and one of its `textVariants`. */
  Text: StyledComponent<typeof Text, TextStyleProps<Theme, Surroundings['breakpoint']>>;
  /** A `TextInput` in the theme's colour. */
  TextInput: StyledComponent<typeof TextInput>;
}

/** The states that an element has of its own. For the others it follows the nearest that has. */
function ownStates({ Component, definitions }: Recipe) {
  if (Component === Pressable) return STATES;
  return Component === TextInput && definitions.length ? (['focused'] as const) : undefined;
}

function componentOf(internals: Internals, recipe: Recipe, name?: string) {
  const states = ownStates(recipe);
  let useRender = createUseElement(internals, recipe);
  if (states) useRender = withStates(internals.store, states, useRender);
  if (recipe.defaultProps.length) {
    useRender = withDefaultProps(internals, recipe.defaultProps, useRender);
  }
  return wrap(recipe.Component, 'styled', useRender, name);
}

function checkArguments(Component: unknown, factory: unknown, props: unknown) {
  if (!Component) {
    fail(`styled got ${quote(Component)} for a component. Check its import, and for a cycle.`);
  }
  if (typeof factory !== 'function') {
    fail(`styled got ${quote(factory)} for a factory. Pass a function: (theme) => ({ flex: 1 }).`);
  }
  if (props !== undefined && typeof props !== 'function') {
    fail(
      `styled got ${quote(props)} for options.props. Pass a function: (theme) => ({ size: 24 }).`,
    );
  }
}

const styledFor = /* @__PURE__ */ memoByObject((internals: Internals) => {
  const recipes = new WeakMap<object, Recipe>();
  function create(recipe: Recipe, name?: string) {
    const component = componentOf(internals, recipe, name);
    recipes.set(component, recipe);
    return component;
  }
  const plain = (Component: unknown): Recipe => ({
    Component: Component as ElementType,
    definitions: [],
    defaultProps: [],
  });

  return {
    styled(Component: object, factory: FromTheme, { props }: { props?: FromTheme } = {}) {
      checkArguments(Component, factory, props);
      const inner = recipes.get(Component) ?? plain(Component);
      return create({
        ...inner,
        definitions: [...inner.definitions, factory],
        defaultProps: props ? [...inner.defaultProps, props] : inner.defaultProps,
      });
    },
    Box: create({ ...plain(View), styleProps: boxStyleProps() }, 'Box'),
    Text: create({ ...plain(Text), styleProps: textStyleProps(), hasTextColor: true }, 'Text'),
    TextInput: create({ ...plain(TextInput), hasTextColor: true }, 'TextInput'),
  };
});

/** `styled`, `Box`, `Text` and `TextInput` for an instance. Each call for it gives the same ones. */
export function createStyled<Theme, Surroundings extends HasBreakpoint>(
  theming: Instance<Theme, Surroundings>,
): Styled<Theme, Surroundings> {
  return styledFor(internalsOf(theming)) as never;
}
