// An animated switch of 1,000 rows, beside a hand-written startViewTransition over a context.
import { interleave, median, printTable, ratio, summary } from '../lib/report.mjs';
import { startWeb } from '../lib/web.mjs';

const ROWS = 1000;
const NAMES = { livery: 'Livery', handWritten: 'Hand-written' };
const COMPARED = ['fade', 'circularReveal'];
const OTHERS = ['wipe', 'slide', 'split', 'shapeReveal', 'dissolve', 'pixelize'];

const web = await startWeb();
const contenders = [];
for (const id of Object.keys(NAMES)) {
  const { call } = await web.open(`import contender from './fixtures/transitions/${id}';
    import { drive } from './fixtures/transitions/driver';
    export const { show, measure } = drive(contender);`);
  await call('show', ROWS);
  contenders.push({ name: NAMES[id], call });
}

const column = (samples, key) => samples.map((sample) => sample[key]);
const mean = (values) => (values.reduce((sum, value) => sum + value) / values.length).toFixed(1);
const header = [
  'first animated frame, ms',
  '÷ Livery',
  'frames dropped, mean',
  'of them after the first',
  'row renders',
];
const cells = (samples, base) => [
  summary(column(samples, 'firstFrame')),
  ratio(column(samples, 'firstFrame'), column(base, 'firstFrame')),
  mean(column(samples, 'dropped')),
  mean(column(samples, 'droppedLater')),
  median(column(samples, 'renders')),
];

console.log(`In ${web.label}.\n`);
for (const kind of COMPARED) {
  const samples = await interleave(contenders, { rounds: 21 }, ({ call }) => call('measure', kind));
  printTable(
    `${kind}, ${ROWS.toLocaleString('en')} rows`,
    ['', ...header],
    contenders.map(({ name }, index) => [name, ...cells(samples[index], samples[0])]),
  );
}

if (!process.env.ONLY) {
  const samples = await interleave(OTHERS, { rounds: 5, warmUp: 1 }, (kind) =>
    contenders[0].call('measure', kind),
  );
  const withoutRatio = (row) => row.filter((_, index) => index !== 1);
  printTable(
    'The other kinds, in Livery',
    ['', ...withoutRatio(header)],
    OTHERS.map((kind, index) => [kind, ...withoutRatio(cells(samples[index], samples[index]))]),
  );
}
await web.close();
