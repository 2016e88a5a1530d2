import { run } from './run';
import { flush } from './terminal';

// A reader that leaves early, as `head` does, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void run(process.argv.slice(2)).then(async (status) => {
  await flush();
  // An audited module may have left timers running.
  process.exit(status);
});
