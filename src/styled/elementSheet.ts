// The style factory behind a styled component. The sheet engine caches and follows it like any other.
import type { Tokens } from '../core/base/values';
import type { BareHost } from '../hosts/bareHost';
import type { Factory } from '../sheets/cache/sheet';
import { checkDefinition, chooseVariants, stylesOf, type StylesByState } from './definition';
import type { Recipe } from './recipe';
import { defaultTextColor, resolveStyleProps, resolveTextVariant } from './resolveStyleProps';

/** The prop under which the factory gets the text of `sheetPropsOf`. */
export const STYLE_PROPS = 'livery:styleProps';

export interface ElementSheet extends StylesByState {
  /** Whether it has a style for any state. */
  hasStates: boolean;
  /** Whether the bare host can take every style here as it is. */
  suitsHost?: boolean;
  /** For a bare host, the colours of `base`. Apart, they are all that a switch makes it compare. */
  colors?: Tokens;
  /** `colors` and the default colour of text, if it needs that. Inside text it keeps its parent's. */
  colorsOutsideText?: Tokens;
}

function forHost(host: BareHost, styles: StylesByState) {
  const base = { ...host.defaultStyle };
  let colors: Tokens | undefined;
  for (const [key, value] of Object.entries(styles.base)) {
    if (/color$/i.test(key)) (colors ??= {})[key] = value;
    else base[key] = value;
  }
  return { base, colors, suitsHost: Object.values(styles).every(host.leavesStyle) };
}

/** Only a run of the factory shows which props are variants, so it reports them to `onVariant`. */
export function elementFactory(
  { definitions: factories, styleProps, hasTextColor }: Recipe,
  host: BareHost | undefined,
  onVariant: (name: string) => void,
): Factory {
  const factory: Factory = (anyTheme, props, surroundings): ElementSheet => {
    const theme = anyTheme as Tokens;
    const definitions = factories.map((define) => checkDefinition(define(theme, surroundings)));
    const chosen = chooseVariants(definitions, props);
    const styles = stylesOf(definitions, chosen);
    const given: Tokens = styleProps ? JSON.parse(props[STYLE_PROPS] as string) : {};
    for (const name of chosen.keys()) {
      onVariant(name);
      // A variant takes the place of the style prop of its name.
      delete given[name];
    }
    const { variant, ...others } = given;
    styles.base = {
      ...(styleProps?.variant && resolveTextVariant(variant, theme, surroundings)),
      ...styles.base,
      ...resolveStyleProps(others, theme, surroundings),
    };
    const color = hasTextColor && !styles.base.color && defaultTextColor(theme, surroundings);
    const hosted = host && forHost(host, styles);
    return {
      ...styles,
      ...hosted,
      colorsOutsideText: color ? { ...hosted?.colors, color } : undefined,
      hasStates: Object.keys(styles).length > 1,
    };
  };
  // The web tells factories apart by their text, and this function's is the same for all.
  return Object.assign(factory, { toString: () => `styled(${factories})` });
}
