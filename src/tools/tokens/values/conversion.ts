import { excerpt } from '../report';
import type { Units } from './maths';

/** What a converter needs, and how it reports on the token in hand. */
export interface Conversion extends Units {
  /** Says that one part of the value is left out. */
  skip(part: string, reason: string): void;
  /** Says that the value was changed to fit. */
  warn(reason: string): void;
}

export type Converter = (value: unknown, conversion: Conversion, fontSize?: number) => unknown;

/** Thrown for a value that React Native cannot use. It is no `Error`, whose stack costs time. */
export class Unusable {
  constructor(readonly reason: string) {}
}

export function unusable(value: unknown, problem: string): never {
  throw new Unusable(`${excerpt(value)} ${problem}`);
}

/** The result of `convert`, or the reason that it has none. */
export function attempt<Result>(convert: () => Result): Result | Unusable {
  try {
    return convert();
  } catch (error) {
    if (error instanceof Unusable) return error;
    throw error;
  }
}

/** Drops the noise of floating point, and of Figma's 32-bit numbers. */
export const tidy = (value: number): number =>
  Number.isInteger(value) ? value || 0 : Math.round(value * 1e4) / 1e4 || 0;
