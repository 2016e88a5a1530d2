import fs from 'node:fs';
import path from 'node:path';

function filesIn(folder: string) {
  const absolute = path.join(__dirname, '..', folder);
  return fs.readdirSync(absolute).map((name) => path.join(absolute, name));
}

const entryPoints = filesIn('node_modules/react-native-livery/dist/types').filter((file) =>
  file.endsWith('.d.mts'),
);

/** The files of test/types, and the declarations of each entry point, whether those use it or not. */
export const typeTests = [...filesIn('types'), ...entryPoints];
