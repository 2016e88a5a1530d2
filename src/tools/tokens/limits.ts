import { getHeapStatistics } from 'node:v8';
import { fail } from '../../core/base/errors';
import { MAX_DEPTH } from '../../core/base/values';

const MEGABYTE = 1024 * 1024;
const MAX_MEGABYTES = 50;
const MAX_TOKENS = 1_000_000;

// A process that runs out of memory cannot say why, so the limits are lower where its heap is small.
// The divisors are what files of very short tokens were seen to need, with some room to spare.
const heap = Math.max(128 * MEGABYTE, getHeapStatistics().heap_size_limit - 192 * MEGABYTE);
const FITTING_MEGABYTES = Math.floor(heap / 80 / MEGABYTE);
const FITTING_TOKENS = Math.floor(heap / 2000);
const MORE_MEMORY =
  'Import fewer tokens, or give Node more memory: NODE_OPTIONS=--max-old-space-size=4096';

export const MAX_LOOKS: number = 256;
/** How many themes the importer works out to write settings. */
export const MAX_SETTING_LOOKS: number = 1024;

export function checkSize(bytes: number, file: string): void {
  if (bytes > MAX_MEGABYTES * MEGABYTE)
    fail(`${file} takes the input past ${MAX_MEGABYTES} MB. Import fewer tokens.`);
  if (bytes > FITTING_MEGABYTES * MEGABYTE)
    fail(
      `${file} takes the input past ${FITTING_MEGABYTES} MB, which is all that fits. ${MORE_MEMORY}`,
    );
}

export function checkDepth(depth: number, where: string): void {
  if (depth > MAX_DEPTH) fail(`${where}: nested deeper than ${MAX_DEPTH} levels. Flatten it.`);
}

/** Refuses a few lines of references that would fill the memory. */
export function checkExpansion(count: number, where: string): void {
  if (count > MAX_TOKENS) {
    fail(`${where}: references expand past a million tokens. Look for ones that multiply.`);
  }
  if (count > FITTING_TOKENS)
    fail(`${where}: there are more tokens than fit in memory. ${MORE_MEMORY}`);
}
