import { hasOwn } from '../core/base/values';
import type { RegisterPaletteOptions } from '../core/store/palettes';
import type { ThemeState } from '../core/store/snapshot';
import { headingFor } from '../core/store/state';
import { withoutPatches, withPatch } from '../core/themes/buildTheme';
import { opposite, type Palette } from '../core/themes/look';
import type { AnyPatch } from '../core/themes/merge';
import type { JoinStyles } from '../core/themes/mergeProps';
import { INTERNALS, type Internals } from '../core/store/internals';
import type { SetAppearance } from '../core/store/device';
import type { Factory } from '../sheets/cache/sheet';
import type { SheetCompiler } from '../sheets/cache/compiler';
import { finderFor } from '../sheets/cache/sharedSheet';
import { BootMarkup } from './BootMarkup';
import { createEngine, type EngineOptions } from './engine';
import { createScopeContexts } from './scopeContexts';
import { createThemeProvider } from './ThemeProvider';
import { createThemeScope } from './ThemeScope';
import type { SetThemeOptions, Theming, ThemeScriptProps } from './theming';
import { useSource } from './subscription';
import { useSelection, useSnapshot, wholeState } from './useSelection';
import { useSheet } from './useSheet';
import { createWrappers } from './wrappers';

const themeOf = (state: ThemeState) => state.theme;

/** Builds an instance for one renderer. The entry points give it its inferred types. */
export function createInstance(
  options: EngineOptions,
  sheets: SheetCompiler,
  joinStyles: JoinStyles,
  setAppearance?: SetAppearance,
): Record<keyof Theming, unknown> {
  const bare = createEngine(options, setAppearance);
  const { store } = bare;
  const { viewport } = store;
  const contexts = createScopeContexts(bare);
  const { useScope } = contexts;

  function getState() {
    store.start();
    return store.getState().shown.state;
  }

  const getPalettes = () => store.getState().registry.palettes;
  const breakpoint = {
    get: (isInitial: boolean) => (isInitial ? viewport.initial : viewport.now()).breakpoint,
  };

  const instance = {
    ThemeProvider: createThemeProvider(store, contexts, sheets),
    ThemeScope: createThemeScope(contexts),
    ThemeScript: (props: ThemeScriptProps) => (
      <BootMarkup store={store} provider={props} nonce={props.nonce} />
    ),
    useTheme: (select?: (theme: object) => unknown) => useSelection(useScope(), themeOf, select),
    useThemeState: (select?: (state: ThemeState) => unknown) =>
      useSelection(useScope(), wholeState, select),
    makeStyles(factory: Factory) {
      const find = finderFor(store, sheets, factory);
      return function useStyles(props?: object) {
        return useSheet(useScope(), find, props);
      };
    },
    useThemedStyles: (factory: Factory, props?: object) =>
      useSheet(useScope(), finderFor(store, sheets, factory), props),

    useBreakpoint: () => useSource(useScope(), () => breakpoint),

    setTheme: (change: unknown, how?: SetThemeOptions) => store.choose(change, how?.transition),
    toggleTheme(how?: SetThemeOptions) {
      store.start();
      return store.choose(
        { mode: opposite(headingFor(store.getState()).look.scheme) },
        how?.transition,
      );
    },
    resetPreference: store.reset,
    updateTheme(patch: AnyPatch) {
      const { settings } = store.getState().shown.look;
      store.changeThemes((registry) => withPatch(registry, patch, settings));
    },
    resetTheme: () => store.changeThemes(withoutPatches),
    registerPalette(name: string, palette: Palette, how?: RegisterPaletteOptions) {
      store.palettes.register(name, palette, how);
      return name;
    },
    removePalette: store.palettes.remove,
    getPalettes,
    usePalettes: () => useSnapshot(useScope(), ({ themes }) => themes.registry.palettes),
    hasPalette: (name: string) => hasOwn(getPalettes(), name),
    getState,
    subscribe(listener: (state: ThemeState, previous: ThemeState) => void) {
      let heard = getState();
      return store.snapshots.subscribe(() => {
        const previous = heard;
        heard = getState();
        if (heard !== previous) store.guard(() => listener(heard, previous));
      });
    },
    ...createWrappers(contexts, sheets, joinStyles),
    [INTERNALS]: { store, useScope } satisfies Internals,
  };
  // Defined apart from the spread above, which a compiler may turn into a copy that runs getters.
  return Object.defineProperties(instance as typeof instance & { ThemeContext: unknown }, {
    ThemeContext: { enumerable: true, get: contexts.stateContext },
  });
}
