import type { ComponentProps, Context, ElementType, ReactElement } from 'react';
import type { ThemeState } from '../core/store/snapshot';
import type { RegisterPaletteOptions } from '../core/store/palettes';
import type { Surroundings } from '../sheets/cache/sheet';
import type { OwnProps, Without, Wrapped } from './componentTypes';
import type { AnySheet, CheckedSheet, StylesOf } from './styleTypes';
import type { Look, Palette } from '../core/themes/look';
import type { PreferenceChange } from '../core/preference/preference';
import type { GivenPatch, Inferring, ThemePatch, ThemeShape } from '../core/themes/themeTypes';
import type { Transition } from '../core/store/transition';
import type { ThemeProviderProps } from './ThemeProvider';
import type { ThemeScopeProps } from './ThemeScope';
import type { WithStylesOptions } from './wrappers';

declare const registered: unique symbol;

/** The name of a palette that was added at run time; `registerPalette` returns it. */
export type RegisteredPalette = string & { readonly [registered]: true };

type Palettes<Theme, Name extends string> = {
  readonly [Key in Exclude<Name, RegisteredPalette>]: Palette<Theme>;
} & {
  readonly [name: string]: Palette<Theme>;
};

export interface SetThemeOptions {
  /** `null` is instant. Default: the instance's `transition`. */
  transition?: Transition | null;
}

export type ThemeScriptProps<Name extends string = string> = Pick<
  ThemeProviderProps<Name>,
  'nonce' | 'initialPreference'
>;

type StyleFactory<Theme, Name extends string, Style, Breakpoints, Styles, Props> = (
  theme: Theme,
  props: Props,
  surroundings: Surroundings<Name, keyof Breakpoints & string, Narrowest<Breakpoints>>,
) => CheckedSheet<Styles, Style>;

/** The name of the breakpoint at 0. Where the widths are typed `number`, it can be any. */
type Narrowest<Breakpoints> = {
  [Name in keyof Breakpoints]: 0 extends Breakpoints[Name] ? Name : never;
}[keyof Breakpoints];

export interface DefaultBreakpoints {
  compact: 0;
  medium: 600;
  expanded: 840;
  large: 1200;
}

type PropsArgument<Props> = object extends Props ? [props?: Props] : [props: Props];

/** An instance, from `createTheming`. Its functions are stable, and work outside React. */
export interface Theming<
  Theme = object,
  Name extends string = string,
  Style = object,
  Settings = unknown,
  Breakpoints = DefaultBreakpoints,
> {
  ThemeProvider(props: ThemeProviderProps<Name, Settings>): ReactElement;
  /** Gives a subtree another scheme, palette or contrast, or patches its theme. */
  ThemeScope(props: ThemeScopeProps<Theme, Name>): ReactElement;
  /** For the `<head>` of a page that is rendered only in the browser. */
  ThemeScript(props: ThemeScriptProps<Name>): ReactElement;
  /** The state, for `static contextType` and `.Consumer`. */
  readonly ThemeContext: Context<ThemeState<Theme, Name, Settings>>;

  /** The nearest theme. With `select`, the component renders only when the selection changes. */
  useTheme<Selection = Theme>(select?: (theme: Theme) => Selection): Selection;
  useThemeState<Selection = ThemeState<Theme, Name, Settings>>(
    select?: (state: ThemeState<Theme, Name, Settings>) => Selection,
  ): Selection;
  /** Returns a `useStyles` hook. The factory must be pure: it may run for looks that are not shown. */
  makeStyles<Styles extends AnySheet<Style>, Props extends object = object>(
    factory: StyleFactory<Theme, Name, Style, Breakpoints, Styles, Props>,
  ): (...props: PropsArgument<Props>) => StylesOf<Styles, Style>;
  useThemedStyles<Styles extends AnySheet<Style>, Props extends object = object>(
    factory: StyleFactory<Theme, Name, Style, Breakpoints, Styles, Props>,
    ...props: PropsArgument<Props>
  ): StylesOf<Styles, Style>;
  /** The name of the widest breakpoint that the window reaches. On a server, the narrowest. */
  useBreakpoint(): keyof Breakpoints & string;

  /** Resolves once the change is shown, or a later one has replaced it. An unknown value throws. */
  setTheme(change: PreferenceChange<Name, Settings>, options?: SetThemeOptions): Promise<void>;
  /** Chooses the other scheme. Safe to pass straight to `onPress` or `onValueChange`. */
  toggleTheme(options?: SetThemeOptions | object | boolean): Promise<void>;
  /**
   * For signing out. Forgets the person's choices, kept palettes and place, and shows the defaults.
   * Resolves once storage has been written, and never rejects.
   */
  resetPreference(): Promise<void>;
  /** Patches every theme until `resetTheme`. Patches are not stored. */
  updateTheme<Given = never>(
    patch:
      | GivenPatch<Theme, Given>
      | ((theme: Theme, look: Look<Name>) => GivenPatch<Theme, Given> | undefined)
      | Inferring<Given>,
  ): void;
  resetTheme(): void;
  /** Adds or replaces a palette. A stored choice of it takes effect now. */
  registerPalette<Added extends string>(
    name: Added,
    palette: object,
    options: RegisterPaletteOptions<Name> & { base: Name },
  ): Added & RegisteredPalette;
  registerPalette<Added extends string>(
    name: Added,
    palette: Palette<ThemeShape<Theme>>,
    options?: RegisterPaletteOptions<Name>,
  ): Added & RegisteredPalette;
  /** Forgets a palette that was added at run time, kept or not. A stored choice of it stays stored. */
  removePalette(name: string): void;
  /** Every palette by name, in order of registration, before any setting or patch. */
  getPalettes(): Palettes<Theme, Name>;
  usePalettes(): Palettes<Theme, Name>;
  /** Whether a name from outside, such as a server's, is one that `setTheme` takes. */
  hasPalette<Given extends string>(name: Given): name is Given & RegisteredPalette;
  getState(): ThemeState<Theme, Name, Settings>;
  /** Returns the function that ends the subscription. */
  subscribe(
    listener: (
      state: ThemeState<Theme, Name, Settings>,
      previous: ThemeState<Theme, Name, Settings>,
    ) => void,
  ): () => void;

  /** Injects `theme`. A `theme` prop from the caller is a patch for that subtree. */
  withTheme<Component extends ElementType>(
    Component: Component,
  ): Wrapped<
    Component,
    Without<OwnProps<Component>, 'theme'> & { theme?: ThemePatch<Theme, Name> }
  >;
  withStyles<
    Styles extends AnySheet<Style>,
    Props extends object = object,
    PropName extends string = 'styles',
  >(
    factory: StyleFactory<Theme, Name, Style, Breakpoints, Styles, Props>,
    options?: WithStylesOptions<PropName>,
  ): <Component extends ElementType>(
    Component: Component &
      (PropName extends keyof ComponentProps<Component>
        ? StylesOf<Styles, Style> extends ComponentProps<Component>[PropName]
          ? unknown
          : 'The component expects styles that the factory does not make'
        : unknown),
  ) => Wrapped<
    Component,
    Without<OwnProps<Component>, 'theme' | PropName> & Props & { theme?: ThemePatch<Theme, Name> }
  >;
  /** Takes default props from `theme.components[name]`. */
  withDefaultProps<Component extends ElementType>(
    name: string,
    Component: Component,
  ): Wrapped<Component, OwnProps<Component>>;
}

/** The theme type of an instance: `ThemeOf<typeof theming>`. */
export type ThemeOf<Instance extends { getState(): { theme: unknown } }> = ReturnType<
  Instance['getState']
>['theme'];

/** The preference type of an instance, with its palettes and settings: `PreferenceOf<typeof theming>`. */
export type PreferenceOf<Instance extends { getState(): { preference: unknown } }> = ReturnType<
  Instance['getState']
>['preference'];
