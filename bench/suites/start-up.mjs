// From the first import to the first theme, with four Material palettes, in a new Hermes each time.
import { startNative } from '../lib/native.mjs';
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';

const NAMES = {
  livery: 'Livery',
  everything: 'Livery, made to work out and check all 16 themes',
  library: "Material's library, for the first look's colours alone",
};

const host = startNative();
const primaries = new Set();
const samples = await interleave(Object.keys(NAMES), { rounds: 31, warmUp: 1 }, async (id) => {
  const app = await host.open("export { start } from './fixtures/startUp';");
  const { script, primary } = await app.call('start', id);
  app.close();
  primaries.add(primary);
  return script;
});
if (primaries.size !== 1) throw new Error(`The contenders differ: ${[...primaries]}.`);

printTable(
  `Start-up in ${host.label}`,
  ['', 'ms', '÷ Livery'],
  Object.values(NAMES).map((name, i) => [name, summary(samples[i]), ratio(samples[i], samples[0])]),
);
