import { startNative } from '../lib/native.mjs';
import { interleave, printTable, ratio, summary } from '../lib/report.mjs';
import { startWeb } from '../lib/web.mjs';

const NAMES = {
  own: "React Native's `Text`, static style",
  plain: '`<Text>`',
  variant: '`<Text variant color>`',
  scoped: '`<Text>` in a `TextScope`',
};

async function benchmark(host, measures) {
  const contenders = [];
  for (const id of Object.keys(NAMES)) {
    contenders.push({ id, ...(await host.open("export { mount } from './fixtures/text';")) });
  }
  const samples = await interleave(contenders, { rounds: 101, warmUp: 10 }, (one) =>
    one.call('mount', one.id, 1000),
  );
  const column = (index, key) => samples[index].map((sample) => sample[key]);
  printTable(
    `Mounting 1,000 texts in ${host.label}`,
    ['', ...measures.flatMap((key) => [`${key}, ms`, '÷ own'])],
    contenders.map(({ id }, index) => [
      NAMES[id],
      ...measures.flatMap((key) => [
        summary(column(index, key)),
        ratio(column(index, key), column(0, key)),
      ]),
    ]),
  );
  await host.close();
}

// For tuning: ONLY=native npm run bench -- text
if (process.env.ONLY !== 'native') await benchmark(await startWeb(), ['script', 'paint']);
if (process.env.ONLY !== 'web') await benchmark(startNative(), ['script']);
