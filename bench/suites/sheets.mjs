// An app of 500 sheets, with two looks and with six palettes and three listed settings.
import { createRequire } from 'node:module';
import { bundle } from '../lib/bundle.mjs';
import { interleave, median, printTable, ratio, summary } from '../lib/report.mjs';
import { startWeb } from '../lib/web.mjs';

const APPS = [
  ['Two looks', false],
  ['24 looks and 3 settings', true],
];
const REQUESTS = 10_000;

const host = await startWeb();
const { page, call } = await host.open("export * from './fixtures/manySheetsPage';");
const samples = await interleave(APPS, { rounds: 9, warmUp: 1 }, async ([, hasManyLooks]) => {
  await page.reload();
  const mount = await call('mount', hasManyLooks);
  // A patch would hide the setting, so it comes last.
  const setting = await call('changeAccent', 'setting');
  return { mount, setting, token: await call('changeAccent', 'token') };
});
const WORK = { mount: 'First mount', setting: 'An unlisted setting', token: 'A token' };
for (const [work, title] of Object.entries(WORK)) {
  const column = (index, key) => samples[index].map((sample) => sample[work][key]);
  printTable(
    `${title}, in ${host.label}`,
    ['', 'script, ms', '÷ two looks', 'factory runs'],
    APPS.map(([name], index) => [
      name,
      summary(column(index, 'script')),
      ratio(column(index, 'script'), column(0, 'script')),
      median(column(index, 'runs')),
    ]),
  );
}
await host.close();

const code = await bundle("export * from './fixtures/manySheetsServer';", 'web', {
  platform: 'node',
  format: 'cjs',
  globalName: undefined,
});
function startServer(...args) {
  const module = { exports: {} };
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports.startServer(...args);
}

printTable(
  'On a server',
  ['', 'first request, ms', 'factory runs', 'second request, ms', 'factory runs'],
  APPS.map(([name, hasManyLooks]) => {
    const request = startServer(hasManyLooks);
    return [
      name,
      ...[request({}), request({})].flatMap(({ time, runs }) => [time.toFixed(0), runs]),
    ];
  }),
);

const request = startServer(false, 40);
const marks = [];
for (let serial = 1; serial <= REQUESTS; serial++) {
  const own = { photo: `/${100_000 + serial}.png`, color: `#${100_000 + serial}` };
  const { bytes } = request(own);
  if (![1, REQUESTS / 10, REQUESTS / 2, REQUESTS].includes(serial)) continue;
  globalThis.gc();
  marks.push([serial, bytes, (process.memoryUsage().heapUsed / 1e6).toFixed(1)]);
}
printTable(
  'Requests for 40 sheets that each have their own prop and accent',
  ['request', 'page, bytes', 'heap, MB'],
  marks,
);
