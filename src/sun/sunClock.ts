import { PATIENCE } from '../core/preference/storage';
import type { SunClock, SunHost } from '../core/store/sun';
import { isInForeground, onReturn } from '../platform/returning';
import { isDay, untilNextSwitch } from './daylight';
import { isPlace, toPlace } from './place';
import { createStoredPlace, type PlaceRecord } from './storedPlace';
import { currentZone, placeOfZone } from './timeZone';

const DAY = 86_400_000;
/** No platform announces a change of clock or zone, so the timer looks at least this often. */
const LONGEST_WAIT = 3_600_000;

export function createSunClock(host: SunHost, getLocation?: () => PromiseLike<unknown>): SunClock {
  const storedPlace = createStoredPlace(host);
  const connectedAt = Date.now();
  let record: PlaceRecord | undefined;
  let zone: string | undefined;
  let isFollowing = false;
  let mayAsk = false;
  /** The mode was chosen by someone who has signed out, so it must be chosen again before asking. */
  let isChoiceStale = false;
  /** Goes up at each sign-out. An answer that was asked for before one is dropped. */
  let signOuts = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWatching: (() => void) | undefined;

  function forgetInMemory() {
    record = {};
    isChoiceStale = mayAsk;
    signOuts++;
  }

  function followOtherTabs() {
    if (storedPlace.wasErasedElsewhere()) forgetInMemory();
  }

  function place() {
    followOtherTabs();
    // Reading the zone is slow, so it is kept only while checks keep it fresh.
    if (!isFollowing || zone === undefined) zone = currentZone();
    return record && (record.zone ?? zone) === zone && isPlace(record) ? record : placeOfZone(zone);
  }

  function save(change: PlaceRecord) {
    record = { ...record, ...change };
    storedPlace.save(change);
  }

  function askIfDue() {
    const now = Date.now();
    // The stored record says when it was last asked; only a storage that hangs is not waited for.
    const isUnknown = !record && now - connectedAt < PATIENCE;
    const isRecent = Math.abs(now - Number(record?.askedAt)) < DAY;
    if (!getLocation || !mayAsk || isChoiceStale || isUnknown || isRecent || !isInForeground())
      return;
    save({ askedAt: now });
    const signOutsBefore = signOuts;
    new Promise((resolve) => resolve(getLocation()))
      .then((answer) => {
        followOtherTabs();
        if (signOuts !== signOutsBefore) return;
        save({ ...toPlace(answer), zone: currentZone() });
        check(false);
      })
      .catch(host.onError);
  }

  function schedule() {
    clearTimeout(timer);
    if (!isFollowing) return;
    zone = currentZone();
    const delay = untilNextSwitch(Date.now(), place(), LONGEST_WAIT);
    timer = setTimeout(() => check(isInForeground()), delay);
    // In Node, the timer must not keep a script or a test run alive.
    (timer as { unref?(): void }).unref?.();
    askIfDue();
  }

  function check(isLive: boolean) {
    schedule();
    if (isFollowing) host.onChange(isLive);
  }

  storedPlace.read((stored) => {
    if (!signOuts) record = { ...stored, ...record };
    schedule();
    host.onLoaded();
  });

  return {
    scheme: () => (isDay(Date.now(), place()) ? 'light' : 'dark'),
    forget() {
      forgetInMemory();
      const erased = storedPlace.erase();
      schedule();
      return erased;
    },
    follow(isInUse, isChosen) {
      if (isInUse === isFollowing && isChosen === mayAsk) return;
      followOtherTabs();
      isChoiceStale &&= isChosen;
      [isFollowing, mayAsk] = [isInUse, isChosen];
      stopWatching?.();
      stopWatching = isInUse ? onReturn(() => check(false)) : undefined;
      schedule();
    },
  };
}
