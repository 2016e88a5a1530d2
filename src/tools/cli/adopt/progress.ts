import type { Progress } from '../../adopt/read/readApp';

/** Fewer files than this are done before anyone wonders. */
const MANY_FILES = 200;

/** On a terminal one line counts up. In a log there is a line for each quarter. */
export const showProgress: Progress = (verb, done, total) => {
  if (total < MANY_FILES) return;
  const { isTTY } = process.stderr;
  if (done % Math.ceil(total / (isTTY ? 100 : 4)) && done < total) return;
  const line = `${verb} ${done} of ${total} files`;
  process.stderr.write(isTTY ? `\r\x1b[K${done < total ? line : ''}` : `${line}\n`);
};
