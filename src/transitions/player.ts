import { warn } from '../core/base/errors';
import type { Playback } from '../core/store/transition';
import { isInForeground, onLeave } from '../platform/returning';
import type { Script } from './script';
import { hostInSight, hosts } from './native/hosts';
import { locate } from './native/locate';
import { cover } from './native/overlay';
import { createScene } from './native/scene';
import { takeSnapshot } from './native/snapshot';

let hasWarned = false;

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export function canPlay(): boolean {
  if (!hosts.length && !hasWarned) {
    hasWarned = true;
    warn(
      'no <TransitionHost> is mounted, so the theme switched at once. ' +
        'Put one round the app, inside <ThemeProvider>.',
    );
  }
  const host = hostInSight();
  return !!host?.size?.width && !!host.size.height && !host.isMotionReduced && isInForeground();
}

export function play(script: Script, commit: () => void): Playback {
  const host = hostInSight()!;
  const screen = host.size!;
  // Another instance may be using the canvas.
  host.interrupt?.();
  const originIn = locate(script.origin, host.view.current);
  let isStopped = false;
  let release: (() => void) | undefined;
  let resolve: () => void;
  const stopped = new Promise<void>((settle) => (resolve = settle));
  const endWatch = onLeave(stop);
  host.interrupt = stop;

  function stop() {
    if (isStopped) return;
    isStopped = true;
    host.interrupt = undefined;
    endWatch();
    resolve();
    release?.();
  }

  async function run() {
    const image = await takeSnapshot(host);
    release = () => image.dispose();
    if (isStopped) return release();
    const effect = script.effectFor(screen, originIn(screen));
    const { painted, animate, remove } = cover(host.overlay, createScene(effect, image, screen));
    release = remove;
    await painted;
    commit();
    // One frame for React to render the new theme, and one for its views to be mounted.
    await nextFrame();
    await nextFrame();
    if (!isStopped) await animate(script.duration, script.curve);
  }

  return { finished: Promise.race([run(), stopped]), stop };
}
