import { startNative } from '../lib/native.mjs';
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';

const CONTENDERS = [
  { name: '`makeStyles`, deferred', id: 'livery', defers: true },
  { name: '`makeStyles`', id: 'livery', defers: false },
  { name: 'Context', id: 'context', defers: false },
  { name: '`/ui`, deferred', id: 'ui', defers: true },
  { name: 'Context, with the look of `/ui`', id: 'uiContext', defers: false },
];
const ROWS = 200;

const host = startNative();
const apps = [];
for (const { id, defers } of CONTENDERS) {
  const app = await host.open(`import contender from './fixtures/rows/${id}';
    import { driveScreens } from './fixtures/screens';
    export const { show, change } = driveScreens(contender, ${defers});`);
  await app.call('show', ROWS);
  apps.push(app);
}
const samples = await interleave(apps, { rounds: 21 }, (app) => app.call('change'));
printTable(
  `From a switch to the first commit, with five screens of ${ROWS} rows, in ${host.label}`,
  ['', 'ms', '÷ `makeStyles`, deferred', '÷ `/ui`, deferred'],
  CONTENDERS.map(({ name }, i) => [
    name,
    summary(samples[i]),
    ratio(samples[i], samples[0]),
    ratio(samples[i], samples[3]),
  ]),
);
host.close();
