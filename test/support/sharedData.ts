import fs from 'node:fs';
import path from 'node:path';

const folder = path.join(__dirname, '../../../shared/data');
const isPresent = fs.existsSync(folder);

export const dataPath = (...parts: string[]) => path.join(folder, ...parts);

/** `describe` for tests that read the outside data, which is not part of the repository. */
export function describeWithData(name: string, body: () => void) {
  if (isPresent) return describe(name, body);
  process.stderr.write(`Skipping "${name}": ../shared/data is absent.\n`);
  test.skip(`${name} (../shared/data is absent)`, () => {});
}
