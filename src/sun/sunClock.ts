import { PATIENCE, readObject } from '../core/preference/storage';
import type { SunClock, SunHost } from '../core/store/sun';
import { isInForeground, onReturn } from '../platform/returning';
import { isDay, untilNextSwitch } from './daylight';
import { isPlace, toPlace } from './place';
import { createPlaceWriter, placeKey, type PlaceRecord } from './storedPlace';
import { currentZone, placeOfZone } from './timeZone';

const DAY = 86_400_000;
/** No platform announces a change of clock or zone, so the timer looks at least this often. */
const LONGEST_WAIT = 3_600_000;

export function createSunClock(host: SunHost, getLocation?: () => PromiseLike<unknown>): SunClock {
  const key = placeKey(host.storageKey);
  const write = createPlaceWriter(host.storages, key, host.onError);
  const connectedAt = Date.now();
  let record: PlaceRecord | undefined;
  let zone: string | undefined;
  let isFollowing = false;
  let mayAsk = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWatching: (() => void) | undefined;

  function place() {
    // Reading the zone is slow, so it is kept only while checks keep it fresh.
    if (!isFollowing || zone === undefined) zone = currentZone();
    return record && (record.zone ?? zone) === zone && isPlace(record) ? record : placeOfZone(zone);
  }

  function save(change: PlaceRecord) {
    write((record = { ...record, ...change }));
  }

  function askIfDue() {
    const now = Date.now();
    // The stored record says when it was last asked; only a storage that hangs is not waited for.
    const isUnknown = !record && now - connectedAt < PATIENCE;
    const isRecent = Math.abs(now - Number(record?.askedAt)) < DAY;
    if (!getLocation || !mayAsk || isUnknown || isRecent || !isInForeground()) return;
    save({ askedAt: now });
    new Promise((resolve) => resolve(getLocation()))
      .then((answer) => {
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

  readObject(
    host.storages,
    key,
    (stored) => {
      record = { ...stored, ...record };
      schedule();
      host.onLoaded();
    },
    host.onError,
  );

  return {
    scheme: () => (isDay(Date.now(), place()) ? 'light' : 'dark'),
    follow(isInUse, isChosen) {
      if (isInUse === isFollowing && isChosen === mayAsk) return;
      [isFollowing, mayAsk] = [isInUse, isChosen];
      stopWatching?.();
      stopWatching = isInUse ? onReturn(() => check(false)) : undefined;
      schedule();
    },
  };
}
