// What a factory of `styled` returns, and which of its parts hold for an element's props.
import { fail, quote, warn } from '../core/base/errors';
import { hasOwn, type Tokens } from '../core/base/values';

/** From the weakest to the strongest. */
export const STATES = ['hovered', 'focused', 'pressed', 'disabled'] as const;
export type State = (typeof STATES)[number];

/** A style, with one for each state beside its properties. */
type Part = Tokens & Partial<Record<State, Tokens>>;

export interface Definition extends Part {
  variants?: Record<string, Record<string, Part | undefined>>;
  compoundVariants?: readonly (Tokens & { style?: Part })[];
  defaultVariants?: Tokens;
}

export type StylesByState = { base: Tokens } & Partial<Record<State, Tokens>>;

export function checkDefinition(result: unknown): Definition {
  if (!result || typeof result !== 'object' || Array.isArray(result)) {
    fail(`a factory of styled returned ${quote(result)}. Return one style: () => ({ flex: 1 }).`);
  }
  return result as Definition;
}

/** The key that each variant takes. Definitions that name the same variant pool their values. */
export function chooseVariants(definitions: Definition[], props: Tokens): Map<string, string> {
  const defaults: Tokens = Object.assign({}, ...definitions.map((one) => one.defaultVariants));
  const chosen = new Map<string, string>();
  for (const name of definitions.flatMap(({ variants }) => Object.keys(variants ?? {}))) {
    const keys = definitions.flatMap(({ variants }) => Object.keys(variants?.[name] ?? {}));
    const isBoolean = keys.includes('true') || keys.includes('false');
    const valid = [...new Set(isBoolean ? [...keys, 'true', 'false'] : keys)];
    // A boolean prop that is left out is false, as elsewhere in React.
    const fallback = defaults[name] ?? (isBoolean ? false : undefined);
    const given = props[name] ?? fallback;
    const isKnown = given === undefined || valid.includes(String(given));
    if (process.env.NODE_ENV !== 'production' && !isKnown) {
      warn(
        `the variant ${name} has no value ${quote(given)}, so it takes its default. ` +
          `Use one of ${valid.map(quote).join(', ')}.`,
      );
    }
    chosen.set(name, String(isKnown ? given : fallback));
  }
  return chosen;
}

/** The base, the variants as declared, and then the compounds. */
function partsOf(definition: Definition, chosen: Map<string, string>) {
  const { variants = {}, compoundVariants = [], defaultVariants: _, ...base } = definition;
  const ofVariants = Object.entries(variants).map(([name, values]) =>
    hasOwn(values, chosen.get(name)!) ? values[chosen.get(name)!] : undefined,
  );
  const ofCompounds = compoundVariants.map(({ style, ...wanted }) =>
    Object.entries(wanted).every(
      ([name, value]) => value === undefined || chosen.get(name) === String(value),
    )
      ? style
      : undefined,
  );
  return [base, ...ofVariants, ...ofCompounds];
}

/** `undefined` leaves what is beneath, so that `condition ? value : undefined` does as it reads. */
function layOver(style: Tokens, stronger: Tokens) {
  for (const key of Object.keys(stronger)) {
    if (stronger[key] !== undefined) style[key] = stronger[key];
  }
}

/** One flat style for the element at rest, and one for each state that has any. */
export function stylesOf(definitions: Definition[], chosen: Map<string, string>): StylesByState {
  const styles: StylesByState = { base: {} };
  for (const part of definitions.flatMap((definition) => partsOf(definition, chosen))) {
    const atRest: Part = { ...part };
    for (const state of STATES) {
      if (atRest[state]) layOver((styles[state] ??= {}), atRest[state]);
      delete atRest[state];
    }
    layOver(styles.base, atRest);
  }
  return styles;
}
