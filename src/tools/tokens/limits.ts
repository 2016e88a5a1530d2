import { fail } from '../../core/base/errors';
import { MAX_DEPTH } from '../../core/base/values';

export const MAX_BYTES: number = 50 * 1024 * 1024;
const MAX_TOKENS = 1_000_000;
export const MAX_LOOKS: number = 256;
/** How many themes the importer works out to write settings. */
export const MAX_SETTING_LOOKS: number = 1024;

export function checkDepth(depth: number, where: string): void {
  if (depth > MAX_DEPTH) fail(`${where}: nested deeper than ${MAX_DEPTH} levels. Flatten it.`);
}

/** Refuses a few lines of references that would fill the memory. */
export function checkExpansion(count: number, where: string): void {
  if (count > MAX_TOKENS) {
    fail(`${where}: references expand past a million tokens. Look for ones that multiply.`);
  }
}
