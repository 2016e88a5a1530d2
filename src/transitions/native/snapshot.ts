import { makeImageFromView, type SkImage } from '@shopify/react-native-skia';
import type { Host } from './hosts';

/** How long a press may go unanswered, in milliseconds, before the theme switches without one. */
const SNAPSHOT_PATIENCE = 500;

/** A picture of the host, which the caller must release. One that comes too late is released here. */
export function takeSnapshot(host: Host): Promise<SkImage> {
  return new Promise((resolve, reject) => {
    // Skia's type asks for a component with `unknown` props, which a `View` is not.
    const snapshot = makeImageFromView(host.view as never);
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      reject(new Error(`Livery: Skia took no snapshot within ${SNAPSHOT_PATIENCE} ms.`));
    }, SNAPSHOT_PATIENCE);
    Promise.resolve(snapshot)
      .then((image) => {
        if (!image) throw new Error('Livery: Skia returned no snapshot.');
        if (isLate) image.dispose();
        else resolve(image);
      })
      .catch(reject)
      .then(() => clearTimeout(timer));
  });
}
