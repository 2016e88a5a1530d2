import type { ComponentRef } from 'react';
import type { View } from 'react-native';
import type { Box, Point, Size } from '../effect';
import { centreOf } from '../geometry';
import type { Origin } from '../origin';

/** A view that has gone never answers, so nothing waits for this. */
function measure(view: unknown) {
  const result: { box?: Box } = {};
  const instance = view as Partial<ComponentRef<typeof View>> | null | undefined;
  instance?.measure?.((_left, _top, width, height, x, y) => {
    if (width || height) result.box = { x, y, width, height };
  });
  return result;
}

/** Starts measuring. The result gives the origin within the host, by what has answered until then. */
export function locate(origin: Origin | undefined, hostView: unknown): (screen: Size) => Point {
  if (!origin) return centreOf;
  const [host, control] = [measure(hostView), measure(origin.ref?.current)];
  return (screen) => {
    const point = origin.point ?? origin.pagePoint ?? (control.box && centreOf(control.box));
    if (!point) return centreOf(screen);
    return { x: point.x - (host.box?.x ?? 0), y: point.y - (host.box?.y ?? 0) };
  };
}
