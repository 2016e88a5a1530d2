// Hermes's command cannot read input, but it can load more bytecode from a file beside the app, and
// lets the app read whatever follows that bytecode. So that file is a named pipe here, and a message
// is an empty segment followed by JSON. Answers are printed. The other end is `phone/line.ts`.
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const { setTimeout: sleep } = require('node:timers/promises');
const { hermesTool } = require('./hermesTool.cjs');

const MARK = '@rig ';

const asAscii = (value) =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Milliseconds for which the JavaScript thread has run, where the OS tells; else the time of day. */
function timeOf(pid) {
  const file = `/proc/${pid}/schedstat`;
  if (!fs.existsSync(file)) return performance.now();
  // The count is brought up to date when the thread goes to sleep, waiting for this answer.
  while (/\) R /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8')));
  return parseInt(fs.readFileSync(file, 'utf8')) / 1e6;
}

/** False if nobody reads the pipe. To wait for a reader could be to wait for ever. */
function tryToWrite(pipe, bytes) {
  let probe;
  try {
    probe = fs.openSync(pipe, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK);
  } catch (error) {
    if (error.code === 'ENXIO') return false;
    throw error;
  }
  fs.writeFileSync(pipe, bytes);
  fs.closeSync(probe);
  return true;
}

/**
 * Runs a build in a Hermes of its own, on a phone that starts as `settings` say. `call(name, ...args)`
 * runs one of the build's exports, and resolves once the app has nothing more to do for now. Make
 * one call at a time.
 */
async function launch(build, settings = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'livery-hermes-'));
  const app = path.join(folder, 'app.hbc');
  const segment = fs.readFileSync(path.join(build, 'app.hbc.1'));
  fs.copyFileSync(path.join(build, 'app.hbc'), app);
  execFileSync('mkfifo', [`${app}.1`]);
  const child = spawn(hermesTool('hermes'), [app]);

  async function send(message) {
    const bytes = Buffer.concat([segment, Buffer.from(asAscii(message))]);
    while (!hasEnded && !tryToWrite(`${app}.1`, bytes)) await sleep(1);
  }
  let waiting;
  let printed = '';
  let hasEnded = false;
  const fail = (reason) => waiting.reject(new Error(`${reason}\n${printed}`.trim()));
  const answer = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  child.on('error', fail).on('close', (code, signal) => {
    hasEnded = true;
    fail(`Hermes ended with ${signal ?? code}.`);
  });
  child.stderr.on('data', (text) => (printed += text));
  readline.createInterface(child.stdout).on('line', (line) => {
    if (!line.startsWith(MARK)) return void (printed += `${line}\n`);
    const { wants, result, error } = JSON.parse(line.slice(MARK.length));
    if (wants === 'settings') send(settings);
    else if (wants === 'time') send(timeOf(child.pid));
    else if (error) fail(error);
    else waiting.resolve(result);
  });
  function close() {
    hasEnded = true;
    child.kill();
    fs.rmSync(folder, { recursive: true, force: true });
    process.off('exit', close);
  }
  process.on('exit', close);

  await answer();
  return {
    close,
    async call(name, ...args) {
      if (hasEnded) throw new Error(`Cannot call ${name}: Hermes has ended.\n${printed}`);
      send({ name, args });
      return answer();
    },
  };
}

module.exports = { launch };
