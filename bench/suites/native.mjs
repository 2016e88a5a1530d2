import { startNative } from '../lib/native.mjs';
import { benchmarkRows } from '../lib/rows.mjs';

// Unistyles does its native work in C++, which does not run here.
await benchmarkRows(startNative(), {
  measures: ['script'],
  without: 'unistyles',
  isStatic: 'floor',
  sizes: [1000],
  heapRows: 10,
});
