import type { Tokens } from '../../core/base/values';
import type { WindowSize } from '../../core/store/viewport';
import type { Look } from '../../core/themes/look';

/** Styles by name. */
export type Sheet = Record<string, Tokens>;

export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** A factory's third argument: the look, and the window. A sheet depends only on what it reads of it. */
export interface Surroundings<
  Name extends string = string,
  Breakpoint extends string = string,
  Narrowest = Breakpoint,
> extends Look<Name> {
  /** The name of the widest breakpoint that the window's width reaches. */
  readonly breakpoint: Breakpoint;
  /** The value given for that breakpoint, or for the nearest below it. */
  select<const Values extends { readonly [Key in Breakpoint]?: unknown }>(
    values: Values & { [Key in Exclude<keyof Values, Breakpoint>]: never },
  ): Values[keyof Values] | ([Narrowest] extends [keyof Values] ? never : undefined);
  readonly window: WindowSize;
  /** The safe area of the nearest provider. It needs the option `insets`. */
  readonly insets: Insets;
}

export type Factory = (theme: object, props: Tokens, surroundings: Surroundings) => object;
