import { backgroundsIn, onEachPlatform, propsOf } from '../support/hermes';

onEachPlatform((open) => {
  test.each(['sync', 'async'])(
    'settings are in the first frame of the next launch: %s storage',
    async (storage) => {
      const first = await open(['preferences', storage]);
      await first.call('run', 'setTheme', {
        mode: 'dark',
        settings: { trueBlack: true, accent: '#ff8800' },
      });
      await first.call('wait', 2000);
      const { stored } = await first.call('phone');
      const frames = await (await open(['preferences', storage], { stored })).call('frames');
      expect(backgroundsIn(frames, 'page')).toEqual(['#000000']);
      expect(backgroundsIn(frames, 'accent')).toEqual(['#ff8800']);
    },
  );

  test('a setting renders only what it changes, in a scope too', async () => {
    const phone = await open(['preferences', 'sync']);
    await phone.call('run', 'rendered');
    await phone.call('run', 'setTheme', { settings: { trueBlack: true } });
    expect(propsOf(await phone.call('screen'), 'inverse').backgroundColor).toBe('#000000');
    expect(await phone.call('run', 'rendered')).toEqual(['inverse']);
  });

  test('a turn of the phone renders, in one frame, only what has another style', async () => {
    const phone = await open(['preferences', 'sync'], { width: 400, height: 900 });
    const sizes = async () =>
      (await phone.call('frames')).map((frame: never) => [
        propsOf(frame, 'layout').padding,
        propsOf(frame, 'half').width,
      ]);
    expect(await sizes()).toEqual([[16, 200]]);
    await phone.call('run', 'rendered');
    await phone.call('turn');
    expect(await sizes()).toEqual([[32, 450]]);
    expect(await phone.call('run', 'rendered')).toEqual(['layout', 'half']);
  });
});
