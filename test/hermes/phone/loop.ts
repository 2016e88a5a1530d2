// React Native's event loop: one task, then its microtasks, then whatever React committed is shown.
// Time stands still unless `wait` moves it, so that a run is the same each time.

type Job = () => unknown;
interface Task {
  priority: number;
  run: ((didTimeOut: boolean) => unknown) | null;
}

const NORMAL = 3;
const FRAME = 16;

let microtasks: Job[] = [];
const tasks: Task[] = [];
const timers = new Map<number, { at: number; run: Job }>();
const idlers: Job[] = [];
const afterTask: Job[] = [];
let current: Task | undefined;
let now = 0;
let until = 0;
let lastTimer = 0;

function schedule(priority: number, run: Task['run']) {
  const task = { priority, run };
  const index = tasks.findIndex((other) => other.priority > priority);
  tasks.splice(index < 0 ? tasks.length : index, 0, task);
  return task;
}

/** Runs `job` in a task of its own, as an answer or an event from the native side is. */
export const later = (job: Job) => void schedule(NORMAL, () => void job());

export const onTaskEnd = (job: Job) => void afterTask.push(job);

/** Resolves when only timers that are not yet due are left. */
export const idle = () => new Promise<void>((resolve) => idlers.push(resolve));

export function wait(milliseconds: number) {
  until = now + milliseconds;
  return idle();
}

function takeDueTimer() {
  let first: [number, { at: number; run: Job }] | undefined;
  for (const entry of timers) if (!first || entry[1].at < first[1].at) first = entry;
  if (!first || first[1].at > until) return undefined;
  timers.delete(first[0]);
  now = first[1].at;
  return first[1].run;
}

function runMicrotasks() {
  while (microtasks.length) {
    const jobs = microtasks;
    microtasks = [];
    for (const job of jobs) job();
  }
}

function step() {
  current = tasks[0];
  if (current) {
    const task = current;
    const { run } = task;
    task.run = null;
    let rest;
    try {
      rest = run?.(false);
    } finally {
      if (typeof rest === 'function') task.run = rest as Job;
      else tasks.splice(tasks.indexOf(task), 1);
    }
    return true;
  }
  const timer = takeDueTimer();
  if (!timer) now = until;
  const job = timer ?? idlers.pop();
  job?.();
  return !!job;
}

/** Runs until there is nothing to do. */
export function run() {
  do {
    runMicrotasks();
    for (const job of afterTask) job();
    runMicrotasks();
  } while (step());
}

function setTimer(job: (...args: unknown[]) => void, delay = 0, ...args: unknown[]) {
  timers.set(++lastTimer, { at: now + delay, run: () => job(...args) });
  return lastTimer;
}
const clearTimer = (id: number) => void timers.delete(id);
const queueMicrotask = (job: Job) => void microtasks.push(job);

export const loopGlobals = {
  queueMicrotask,
  // Hermes's promises run on this.
  setImmediate: queueMicrotask,
  clearImmediate() {},
  setTimeout: setTimer,
  clearTimeout: clearTimer,
  requestAnimationFrame: (job: (time: number) => void) =>
    setTimer(() => job(now), FRAME - (now % FRAME)),
  cancelAnimationFrame: clearTimer,
  performance: { now: () => now },
  RN$enableMicrotasksInReact: true,
  nativeRuntimeScheduler: {
    unstable_ImmediatePriority: 1,
    unstable_UserBlockingPriority: 2,
    unstable_NormalPriority: NORMAL,
    unstable_LowPriority: 4,
    unstable_IdlePriority: 5,
    unstable_scheduleCallback: schedule,
    unstable_cancelCallback: (task: Task) => void (task.run = null),
    unstable_getCurrentPriorityLevel: () => current?.priority ?? NORMAL,
    unstable_shouldYield: () => tasks[0] !== current,
    unstable_requestPaint() {},
    unstable_now: () => now,
  },
};
