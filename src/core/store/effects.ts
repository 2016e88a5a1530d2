import type { Emitter } from '../base/emitter';
import type { Reporter } from '../base/reporter';
import { isEqual } from '../base/values';
import type { Persistence } from '../preference/persistence';
import type { Device } from './device';
import type { StoreOptions } from './options';
import { controlling, type Event, type State } from './state';
import type { SunClock } from './sun';
import type { Playback } from './transition';

/** The milliseconds without a change that end a streak. */
const PAUSE = 300;

export interface World extends Reporter {
  options: StoreOptions;
  device: Device;
  persistence: Persistence;
  sun?: SunClock;
  snapshots: Emitter;
  getState(): State;
  dispatch(event: Event): void;
}

/**
 * Returns the function that brings the world in step with the state. Any effect may dispatch, as a
 * subscriber that chooses again does, so each compares the newest state with the last that it saw.
 */
export function createEffects(world: World): () => void {
  const { options, device, persistence, getState, dispatch, guard, onError } = world;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let playback: Playback | undefined;
  let announced: State['animation'];

  function watch<Part>(select: (state: State) => Part, run: (part: Part, before: Part) => void) {
    let seen = select(getState());
    return () => {
      const before = seen;
      if ((seen = select(getState())) !== before) run(seen, before);
    };
  }

  function play({ transition }: NonNullable<State['animation']>) {
    const { animation } = getState();
    const goTo = (step?: 'covering' | 'revealing') =>
      getState().animation === animation && dispatch({ type: 'animation', step });
    if (!guard(() => transition.canPlay())) return goTo();
    goTo('covering');
    // A callback or a subscriber may have replaced it already.
    if (getState().animation !== animation) return;
    playback = guard(() => transition.play(() => goTo('revealing')));
    if (playback) playback.finished.catch(onError).then(() => goTo());
    else goTo();
  }

  function announce() {
    const { animation, shown } = getState();
    const ended = announced;
    if (ended && ended !== animation) {
      announced = undefined;
      guard(() => options.onTransitionEnd?.(ended.entry.look));
      announce();
    } else if (animation && !ended && shown.state.isTransitioning) {
      announced = animation;
      guard(() => options.onTransitionStart?.(animation.entry.look));
    }
  }

  let onDevice = getState();
  function showOnDevice() {
    const before = onDevice;
    const { shown, providers, isRetired, record } = (onDevice = getState());
    world.sun?.follow(
      !isRetired && shown.state.preference.mode === 'sun',
      (controlling(providers)?.preference ?? record).mode === 'sun',
    );
    const reason = isRetired ? 'retired' : providers !== before.providers ? 'mount' : undefined;
    if (shown !== before.shown || reason === 'mount') guard(() => device.show(shown, reason));
  }

  const effects = [
    () => persistence.save(getState()),
    watch(
      (state) => state.streak,
      (streak) => {
        clearTimeout(pause);
        if (streak) pause = setTimeout(() => dispatch({ type: 'paused' }), PAUSE);
      },
    ),
    watch(
      (state) => state.animation,
      () => {
        guard(() => playback?.stop());
        playback = undefined;
      },
    ),
    showOnDevice,
    watch((state) => state.shown, world.snapshots.emit),
    watch(
      (state) => state.shown,
      (now, before) => {
        const [a, b] = [now, before].map(({ entry, state }) => [entry.look, state.preference]);
        if (options.onChange && !isEqual(a, b))
          guard(() => options.onChange!(now.state, before.state));
      },
    ),
    announce,
    watch(
      (state) => state.animation,
      (animation) => animation && play(animation),
    ),
  ];
  guard(() => device.show(onDevice.shown, 'start'));
  return () => effects.forEach((effect) => effect());
}
