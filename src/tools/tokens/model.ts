/** What every format is read into. The rest of the importer knows nothing else about formats. */

import type { Scheme } from '../../core/themes/look';

/** A pointer to another token, or to a part of its value. */
export class Reference {
  constructor(
    /** The `id` of the token. */
    readonly name: string,
    /** The keys that lead to a part of its value. */
    readonly part: readonly string[] = [],
    /** The value to use when there is no such token. */
    readonly fallback?: unknown,
  ) {}
}

/** Text with references in it, such as `{gap} * 2`. */
export class Template {
  constructor(readonly pieces: readonly (string | Reference)[]) {}
}

export interface Token {
  /** The name that references use. A later token replaces an earlier one of the same id. */
  readonly id: string;
  /** Its place in the theme, in the source's spelling. Empty if it only serves references. */
  readonly path: readonly string[];
  /** JSON, with a `Reference` or `Template` at any depth. */
  readonly value: unknown;
  readonly file: string;
  readonly type?: string;
  /** A Tokens Studio colour modifier, which may hold references too. */
  readonly modifier?: unknown;
  /** Fields beside the value that belong to it: a colour's opacity, and a number's unit. */
  readonly alpha?: unknown;
  readonly unit?: unknown;
  /** Its place in the theme if it turns out to be a colour. */
  readonly colorPath?: readonly string[];
  /** Set on a custom property: CSS has its own notations, and may leave names to other sheets. */
  readonly css?: {
    readonly isOpenEnded: boolean;
    /** The space that the sheets' bare channels are in, where they tell. */
    readonly channels?: 'rgb' | 'oklch';
  };
}

/** A group that inherits from another, or a token that is a pointer to another. */
export interface Extension {
  readonly path: readonly string[];
  readonly target: string;
  readonly file: string;
}

export interface TokenSet {
  readonly tokens: readonly Token[];
  readonly extensions?: readonly Extension[];
}

/** One way in which the tokens vary, such as brand or device. */
export interface Axis {
  readonly name: string;
  readonly modes: readonly string[];
  /** Only where the source declares one. */
  readonly defaultMode?: string;
  /** The scheme of each mode for which the source declares one. */
  readonly schemes?: ReadonlyMap<string, Scheme>;
}

/** One mode for each axis. */
export type Choice = ReadonlyMap<Axis, string>;

export interface Source {
  /** The format's name, for the report. */
  readonly format: string;
  readonly axes: readonly Axis[];
  /** The pixels in a `rem`, if the source says. */
  readonly rem?: number;
  /** The sets that apply, weakest first. */
  sets(choice: Choice): readonly TokenSet[];
}
