import type { Look } from './look';
import type { SettingValue } from './settings';
import type { DeepPatch, Widen } from './themeTypes';

/** One of a setting's `values` if it has them, or else anything of its default's type. */
type ValueOf<Defaults, Lists, Key extends keyof Defaults> = Key extends keyof Lists
  ? Lists[Key] extends readonly (infer Value)[]
    ? Value
    : Widen<Defaults[Key]>
  : Widen<Defaults[Key]>;

/** The value of each setting, by name. */
export type SettingsOf<Defaults, Lists> = keyof Defaults extends never
  ? unknown
  : { -readonly [Key in keyof Defaults]: ValueOf<Defaults, Lists, Key> };

export interface SettingDefinition<Theme, Name extends string, Value> {
  default: Value & SettingValue;
  /** The only values that it takes. On the web they switch with no render. */
  values?: readonly Value[];
  /** Returns the patch for this value, or nothing. It must be pure. */
  apply?(theme: Theme, value: Value, look: Look<Name>): DeepPatch<Theme> | null | undefined | false;
}

/**
 * The compiler infers from both branches, and then checks against the first alone. It infers one
 * type from a mapped type, so the defaults and the lists each have their own.
 */
export type SettingsOption<Theme, Name extends string, Defaults, Lists> = [Theme] extends [unknown]
  ? NoInfer<{
      [Key in keyof Defaults]: SettingDefinition<Theme, Name, ValueOf<Defaults, Lists, Key>>;
    }>
  : { [Key in keyof Defaults]: { default: Defaults[Key] } } & {
      [Key in keyof Lists]: { values?: Lists[Key] };
    };
