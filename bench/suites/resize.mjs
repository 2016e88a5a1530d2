import { interleave, median, printTable, ratio, summary } from '../lib/report.mjs';
import { startWeb } from '../lib/web.mjs';

const NAMES = { livery: 'Livery', dimensions: '`useWindowDimensions`', unistyles: 'Unistyles' };
const WIDTHS = { 'across a breakpoint': [390, 900], 'within a breakpoint': [390, 420] };

const host = await startWeb();
const contenders = [];
for (const id of Object.keys(NAMES)) {
  const opened = await host.open(`export * from './fixtures/resize/${id}';`);
  const devTools = await opened.page.context().newCDPSession(opened.page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await opened.call('show', 1000);
  contenders.push({ id, devTools, ...opened });
}

/** The main thread's time so far, in milliseconds. A resize comes from outside, so the page cannot time it. */
async function spent({ devTools }) {
  const { metrics } = await devTools.send('Performance.getMetrics');
  const read = (wanted) => metrics.find(({ name }) => name === wanted).value * 1000;
  return { script: read('ScriptDuration'), all: read('TaskDuration') };
}

async function resize(one, width) {
  await one.call('takeRenders');
  const before = await spent(one);
  await one.page.setViewportSize({ width, height: 844 });
  await one.page.evaluate(async () => {
    for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
  });
  const after = await spent(one);
  const shown = await one.page.evaluate(() => {
    const title = [...document.querySelectorAll('div')].findLast(
      (div) => div.textContent === 'Row 999',
    );
    return getComputedStyle(title.parentElement).flexDirection;
  });
  if (shown !== (width >= 840 ? 'row' : 'column'))
    throw new Error(`${one.id} shows ${shown} at ${width}.`);
  return {
    script: after.script - before.script,
    all: after.all - before.all,
    renders: await one.call('takeRenders'),
  };
}

for (const [title, widths] of Object.entries(WIDTHS)) {
  const samples = await interleave(contenders, { rounds: 30, warmUp: 4 }, (one, round) =>
    resize(one, widths[round % 2]),
  );
  const column = (index, key) => samples[index].map((sample) => sample[key]);
  printTable(
    `Resizing 1,000 rows ${title}, in ${host.label}`,
    ['', 'script, ms', 'main thread, ms', '÷ Livery', 'row renders'],
    contenders.map(({ id }, index) => [
      NAMES[id],
      summary(column(index, 'script')),
      summary(column(index, 'all')),
      ratio(column(index, 'all'), column(0, 'all')),
      median(column(index, 'renders')),
    ]),
  );
}
await host.close();
