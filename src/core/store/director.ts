import type { Look } from '../themes/look';
import type { Playback, Transition } from './transition';
import { isEqual } from '../base/values';

export interface Stage {
  shownLook(): Look;
  wantedLook(): Look;
  publish(): void;
  /** Runs code that is not Livery's, and reports what it throws. */
  guard<Result>(action: () => Result): Result | undefined;
  onError(error: unknown): void;
  onStart?(look: Look): void;
  onEnd?(look: Look): void;
}

/** Decides when a change is shown: at once, or beneath a transition. */
export interface Director {
  isTransitioning(): boolean;
  /** True while the old look must stay, because the transition has not covered it yet. */
  isHolding(): boolean;
  /** `null` also cuts short a transition that is heading for the same look. */
  show(transition: Transition | null | undefined): Promise<void>;
}

export function createDirector(stage: Stage): Director {
  let active: { look: Look; done: Promise<void>; end(): void } | undefined;
  let announced: typeof active;
  let isHolding = false;

  /** Publishes, and then calls back. Subscribers may start or end a transition in between. */
  function announce() {
    stage.publish();
    const ended = announced;
    if (ended && ended !== active) {
      announced = undefined;
      stage.guard(() => stage.onEnd?.(ended.look));
    }
    if (active && !announced) {
      const { look } = (announced = active);
      stage.guard(() => stage.onStart?.(look));
    }
  }

  function commit() {
    isHolding = false;
    stage.publish();
  }

  function play(transition: Transition, look: Look) {
    let playback: Playback | undefined;
    let resolve: () => void;
    const self = {
      look,
      done: new Promise<void>((settle) => (resolve = settle)),
      end() {
        active = undefined;
        stage.guard(() => playback?.stop());
        announce();
        resolve();
      },
    };
    const finish = () => {
      if (active !== self) return;
      isHolding = false;
      self.end();
    };
    active = self;
    isHolding = true;
    announce();
    // A callback or a subscriber may have replaced it already.
    if (active === self) {
      playback = stage.guard(() => transition.play(() => active === self && commit()));
      if (playback) playback.finished.catch(stage.onError).then(finish);
      else finish();
    }
    return self.done;
  }

  return {
    isTransitioning: () => !!active,
    isHolding: () => isHolding,
    show(transition) {
      if (active && (transition === null || !isEqual(active.look, stage.wantedLook()))) {
        // Or the new look would show at once, and leave its own transition nothing to do.
        isHolding = true;
        active.end();
      }
      if (active) {
        stage.publish();
        return active.done;
      }
      if (transition) {
        const look = stage.wantedLook();
        const isChange = !isEqual(look, stage.shownLook());
        if (isChange && stage.guard(() => transition.canPlay())) return play(transition, look);
      }
      commit();
      return Promise.resolve();
    },
  };
}
