import path from 'node:path';
import type { NativeView, Props } from '../hermes/phone/fabric';
import type { PhoneSettings } from '../hermes/phone/os';
import { bundle } from '../hermes/rig/bundle.cjs';
import { hasHermes } from '../hermes/rig/hermesTool.cjs';
import { launch } from '../hermes/rig/launch.cjs';

/** A running app. `call` runs an export of `hermes/apps/index.ts`. */
export interface Phone {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it answers with JSON
  call(name: string, ...args: unknown[]): Promise<any>;
  close(): void;
}

type Open = (
  app: [name: string, ...args: unknown[]],
  settings?: Partial<PhoneSettings>,
) => Promise<Phone>;

/** The folder whose React Native this Jest project runs on. */
declare const PACKAGES_IN: string;
declare const PLATFORMS: ('ios' | 'android')[];

const apps = path.join(__dirname, '../hermes/apps');
const COLD_BUILD_TIME = 600_000;

/** Declares tests once for each platform of this Jest project. */
export function onEachPlatform(declare: (open: Open, platform: 'ios' | 'android') => void) {
  (hasHermes ? describe : describe.skip).each(PLATFORMS)('%s', (platform) => {
    const phones: Phone[] = [];
    let build: string;
    beforeAll(async () => {
      build = await bundle("export * from './index';", {
        platform,
        from: apps,
        folders: [apps],
        packagesIn: PACKAGES_IN,
      });
    }, COLD_BUILD_TIME);
    afterEach(() => phones.splice(0).forEach((phone) => phone.close()));
    declare(async (app, settings) => {
      const phone: Phone = await launch(build, settings);
      phones.push(phone);
      await phone.call('open', ...app);
      return phone;
    }, platform);
  });
}

export const allViews = (views: NativeView['children']): NativeView[] =>
  views.flatMap((view) => (typeof view === 'string' ? [] : [view, ...allViews(view.children)]));

/** Native gets a colour as a number, which is written here as `#rrggbb`, with an alpha if it has one. */
function readable([name, value]: [string, unknown]) {
  if (!/color/i.test(name) || typeof value !== 'number') return [name, value];
  const [, alpha, rgb] = /(..)(.*)/.exec((value >>> 0).toString(16).padStart(8, '0'))!;
  return [name, `#${rgb}${alpha === 'ff' ? '' : alpha}`];
}

/** The props of the view with this test ID, or else of the text that says these words. */
export function propsOf(screen: NativeView[], name: string): Props {
  const view = allViews(screen).find((one) => (one.props.testID ?? one.children[0]) === name);
  if (!view) throw new Error(`No view is named "${name}".`);
  return Object.fromEntries(Object.entries(view.props).map(readable));
}

/** The background of one view in each frame that has views. */
export const backgroundsIn = (frames: NativeView[][], name: string) =>
  frames.filter((frame) => frame.length).map((frame) => propsOf(frame, name).backgroundColor);
