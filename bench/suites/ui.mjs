// Rows of `/ui`'s `View` and `Text`, beside React Native's own with the same look.
import { startNative } from '../lib/native.mjs';
import { benchmarkRows } from '../lib/rows.mjs';

await benchmarkRows(startNative(), {
  names: { ui: 'Livery, `/ui`', uiFloor: 'Floor', uiContext: 'Context' },
  measures: ['script'],
  isStatic: 'uiFloor',
  sizes: [1000],
  heapRows: 10,
});
