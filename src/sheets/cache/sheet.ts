import type { Look } from '../../core/themes/look';
import type { Tokens } from '../../core/base/values';

/** Styles by name. */
export type Sheet = Record<string, Tokens>;

export type Factory = (theme: object, props: Tokens, look: Look) => object;
