import { useContext } from 'react';
import { memoByObject } from '../../core/base/memo';
import type { ChildScope, Scope } from '../../core/store/scope';
import { channelsOf, type Channels } from '../../react/Channels';
import type { SharedSheet } from '../../sheets/cache/sharedSheet';
import type { Sheet } from '../../sheets/cache/sheet';
import { subscribeTo } from './subscribeTo';

/** Nothing says when a sheet's last component has gone, so a channel watches only this many. */
const CAPACITY = 256;

/** A sheet as its components have it. `sheet` is set only while a channel watches it. */
interface Watch {
  source: SharedSheet;
  sheet?: Sheet;
}

function hasNews(watches: Watch[]) {
  try {
    return (
      watches.length >= CAPACITY || watches.some(({ source, sheet }) => source.get() !== sheet)
    );
  } catch {
    // React meets the same error in render, where a boundary can catch it.
    return true;
  }
}

/** Returns the function that makes each sheet's hook. */
const hookMakerFor = /* @__PURE__ */ memoByObject((channels: Channels) => {
  const watched = channels.contexts.map((): Watch[] => []);
  channels.update = () => {
    const news = watched.map(hasNews);
    if (!news.includes(true)) return;
    channels.values = channels.values.map((value, index) => value + Number(news[index]));
    // Their components all render now, and so put back the sheets that are still in use.
    for (const watches of watched.filter((_, index) => news[index])) {
      for (const watch of watches.splice(0)) watch.sheet = undefined;
    }
  };
  // The first channel is for the bulk of a page. Roles take the others in turn, so that a change
  // of an accent colour leaves that bulk alone.
  const roles: string[] = [];
  function channelFor(color: unknown) {
    if (typeof color !== 'string' || !/^[a-z]+$/i.test(color)) return 0;
    if (!roles.includes(color)) roles.push(color);
    return 1 + (roles.indexOf(color) % (watched.length - 1));
  }
  const watchOf = memoByObject((source: SharedSheet): Watch => ({ source }));
  return (source: SharedSheet, color: unknown) => {
    const index = channelFor(color);
    const context = channels.contexts[index]!;
    const watches = watched[index]!;
    const watch = watchOf(source);
    return function useChannel() {
      useContext(context);
      if (watch.sheet) return watch.sheet;
      const sheet = source.get();
      if (watches.length < CAPACITY) watches.push(Object.assign(watch, { sheet }));
      return sheet;
    };
  };
});

const nearestChannels = (scope: Scope | undefined): Channels | undefined =>
  scope && (channelsOf.get(scope) ?? nearestChannels((scope as ChildScope).parent));

/**
 * The hook that gives this sheet, and renders its component when the sheet changes. Sheets share
 * channels, so it may also do that when another sheet changes. A mounted component
 * never gains or loses a provider, and so always gets the same one of the two kinds of hook.
 */
export function listenTo(source: SharedSheet, scope: Scope, color?: unknown): () => Sheet {
  const channels = nearestChannels(scope);
  return channels ? hookMakerFor(channels)(source, color) : subscribeTo(source);
}
