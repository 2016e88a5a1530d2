import fs from 'node:fs';
import path from 'node:path';
import { exportExample } from '../support/example';

let folder: string;
beforeAll(() => void (folder = exportExample('native')), 900_000);

/** Each worklet of /transitions in the Hermes bundle, with the names that it takes to the UI thread. */
function workletsIn(platform: string) {
  const scripts = path.join(folder, '_expo/static/js', platform);
  const bundle = fs.readdirSync(scripts).find((name) => name.endsWith('.hbc'))!;
  const text = fs.readFileSync(path.join(scripts, bundle), 'latin1');
  const worklets = text.matchAll(
    /function (\w+?)_\w*?transitionsJs\d+\([^)]*\)\{(?:let\[([^\]]*)\]=this\.__closure)?/gi,
  );
  return Object.fromEntries([...worklets].map(([, name, names]) => [name, names ?? '']));
}

// A whole module among these, such as `reactNativeSkia`, would be copied to the UI thread.
test.each(['ios', 'android'])('the worklets compile for %s, and capture little', (platform) => {
  expect(workletsIn(platform)).toEqual({
    boxAt: '',
    clip: 'boxAt,KEEP',
    drawCells: 'CLAMP,SMOOTH,NO_MIPMAPS',
    drawScene: 'skia,drawCells,clip,SMOOTH,NO_MIPMAPS',
    drawNothing: 'skia',
    scheduleTheOldWay: 'oldRunOnJS',
    show: '',
    progressAt: '',
    eachFrame: 'onJS',
    paint: 'eachFrame,show,drawScene,FRAMES_TO_PAINT',
    animate: 'eachFrame,show,drawScene,progressAt',
    clear: 'show,drawNothing',
  });
});
