import { printTable, ratio, summary } from '../lib/report.mjs';
import { startWeb } from '../lib/web.mjs';

const host = await startWeb();
const { call } = await host.open("export * from './fixtures/slider';");
await call('mount');
const [taps, steps] = [[], []];
for (let round = 0; round < 21; round++) {
  taps.push((await call('tap')).script);
  steps.push((await call('drag')).script);
}
printTable(
  `Changing a colour setting, with 20 looks and 8 combinations of other settings, in ${host.label}`,
  ['', 'script, ms', '÷ one change'],
  [
    ['One change', summary(taps), ratio(taps, taps)],
    ['A step of a drag', summary(steps), ratio(steps, taps)],
  ],
);
await host.close();
