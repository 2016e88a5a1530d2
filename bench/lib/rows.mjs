import { interleave, median, printTable, ratio, summary } from './report.mjs';

const NAMES = {
  livery: 'Livery',
  livery24: 'Livery, 24 looks',
  liverySettings: 'Livery, 24 looks and 3 settings',
  floor: 'Floor',
  context: 'Context',
  restyle: 'Restyle',
  styled: 'styled-components',
  unistyles: 'Unistyles',
};
const TITLES = { mount: 'Mount', switch: 'Full switch', token: 'One token, used by 1% of rows' };

// For tuning: ONLY=livery,floor ROWS=1000 npm run bench -- web. An empty ROWS leaves only the heap.
const only = process.env.ONLY?.split(',');
const askedSizes = process.env.ROWS?.split(',').filter(Boolean).map(Number);

async function open(host, id, name) {
  const code = `import contender from './fixtures/rows/${id}';
    import { drive } from './fixtures/rows/driver';
    export const { show, mount, change, repeat } = drive(contender);`;
  return { id, name, ...(await host.open(code)) };
}

function report(title, contenders, samples, measures) {
  const column = (index, key) => samples[index].map((sample) => sample[key]);
  printTable(
    title,
    ['', ...measures.flatMap((key) => [`${key}, ms`, '÷ Livery']), 'row renders'],
    contenders.map(({ name }, index) => [
      name,
      ...measures.flatMap((key) => [
        summary(column(index, key)),
        ratio(column(index, key), column(0, key)),
      ]),
      median(column(index, 'renders')),
    ]),
  );
}

/** The heap's growth over 1,000 changes, twice: the first includes compiled code and caches. */
async function heapGrowth(contender, action, rows) {
  await contender.call('show', rows);
  const sizes = [await contender.heap()];
  for (let run = 0; run < 2; run++) {
    await contender.call('repeat', action, 1000);
    sizes.push(await contender.heap());
  }
  return [1, 2].map((run) => Math.round((sizes[run] - sizes[run - 1]) / 1000)).join(', then ');
}

/** Runs the rows benchmark on a host. `isStatic` names a contender that cannot change there. */
export async function benchmarkRows(host, options) {
  const { measures, without, isStatic, heapRows = 100, names = NAMES } = options;
  const sizes = askedSizes ?? options.sizes ?? [1000, 10_000];
  const all = [];
  for (const [id, name] of Object.entries(names)) {
    if (id !== without && (only?.includes(id) ?? true)) all.push(await open(host, id, name));
  }
  const changing = all.filter(({ id }) => id !== isStatic);
  console.log(`In ${host.label}.\n`);
  for (const work of Object.keys(TITLES)) {
    for (const count of sizes) {
      const contenders = work === 'mount' ? all : changing;
      const rounds = count > 1000 ? { rounds: 7, warmUp: 1 } : { rounds: 31, warmUp: 5 };
      if (work !== 'mount') for (const one of contenders) await one.call('show', count);
      const samples = await interleave(contenders, rounds, (one) =>
        work === 'mount' ? one.call('mount', count) : one.call('change', work),
      );
      report(`${TITLES[work]}, ${count.toLocaleString('en')} rows`, contenders, samples, measures);
    }
  }
  const heaps = [];
  for (const one of changing) {
    const growth = (action) => heapGrowth(one, action, heapRows);
    heaps.push([one.name, await growth('switch'), await growth('token')]);
  }
  printTable('Heap growth in kB', ['', '1,000 switches', '1,000 token changes'], heaps);
  await host.close();
}
