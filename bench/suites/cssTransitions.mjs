// An instant switch on pages that declare CSS transitions, which Livery keeps from smearing.
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';
import { startWeb } from '../lib/web.mjs';

const PAGES = [
  ['Floor, no transitions', 'floor', ''],
  ['Livery, no transitions', 'livery', ''],
  ['Livery, one on every 100th row', 'livery', '#root > * > :nth-child(100n)'],
  ['Livery, one on every element', 'livery', '*'],
];

const web = await startWeb();
const contenders = [];
for (const [name, id, selector] of PAGES) {
  const { page, call } = await web.open(`import contender from './fixtures/rows/${id}';
    import { drive } from './fixtures/rows/driver';
    export const { show, change } = drive(contender);`);
  if (selector) await page.addStyleTag({ content: `${selector} { transition: all 150ms }` });
  contenders.push({ name, call });
}

console.log(`In ${web.label}.\n`);
for (const { call } of contenders) await call('show', 1000);
const samples = await interleave(contenders, { rounds: 41, warmUp: 3 }, ({ call }) =>
  call('change', 'switch'),
);
const column = (index, key) => samples[index].map((sample) => sample[key]);
printTable(
  'Switch, 1,000 rows',
  ['', 'script, ms', 'paint, ms', '÷ floor'],
  contenders.map(({ name }, index) => [
    name,
    summary(column(index, 'script')),
    summary(column(index, 'paint')),
    ratio(column(index, 'paint'), column(0, 'paint')),
  ]),
);
await web.close();
