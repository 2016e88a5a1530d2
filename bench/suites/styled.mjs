// A row as apps write them, with `/styled` and with its peers.
import { startNative } from '../lib/native.mjs';
import { benchmarkRows } from '../lib/rows.mjs';
import { startWeb } from '../lib/web.mjs';

const names = {
  'app/styled': 'Livery, `styled`',
  'app/box': 'Livery, `Box`',
  'app/makeStyles': 'Livery, `makeStyles`',
  'app/floor': 'Floor',
  'app/context': 'Context',
  'app/restyle': 'Restyle',
};
const shared = { names, sizes: [300], heapRows: 5 };

// For tuning: HOST=native npm run bench -- styled
if (process.env.HOST !== 'web') {
  await benchmarkRows(startNative(), { ...shared, measures: ['script'], isStatic: 'app/floor' });
}
if (process.env.HOST !== 'native') {
  await benchmarkRows(await startWeb(), { ...shared, measures: ['script', 'paint'] });
}
