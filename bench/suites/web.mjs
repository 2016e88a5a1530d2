import { benchmarkRows } from '../lib/rows.mjs';
import { startWeb } from '../lib/web.mjs';

await benchmarkRows(await startWeb(), { measures: ['script', 'paint'] });
