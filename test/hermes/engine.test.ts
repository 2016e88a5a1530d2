import { backgroundsIn, onEachPlatform, propsOf } from '../support/hermes';

const stored = (choice: object) => ({ livery: JSON.stringify({ v: 1, ...choice }) });

onEachPlatform((open) => {
  describe.each(['sync', 'async'])('with %s storage', (storage) => {
    test('the first frame, and every later one, has the stored look', async () => {
      const phone = await open(['engine', storage], {
        stored: stored({ mode: 'dark', palette: 'sea' }),
      });
      expect(new Set(backgroundsIn(await phone.call('frames'), 'page'))).toEqual(
        new Set(['#001133']),
      );
      expect(await phone.call('phone')).toMatchObject({ override: 'dark' });
    });

    test('a choice is there at the next launch', async () => {
      const first = await open(['engine', storage]);
      await first.call('tap', 'toggle');
      const { stored } = await first.call('phone');
      const second = await open(['engine', storage], { stored });
      expect(backgroundsIn(await second.call('frames'), 'page')).toEqual(['#222222']);
    });
  });

  test('a press switches the page and its scopes in one frame', async () => {
    const phone = await open(['engine', 'sync']);
    await phone.call('frames');
    await phone.call('run', 'rendered');
    await phone.call('tap', 'toggle');
    const frames = await phone.call('frames');
    expect(backgroundsIn(frames, 'page')).toEqual(['#222222']);
    expect(backgroundsIn(frames, 'inverse')).toEqual(['#ffffff']);
    expect(backgroundsIn(frames, 'fixed')).toEqual(['#001133']);
    expect(propsOf(frames[0], 'page label').color).toBe('#eeeeee');
    expect(await phone.call('run', 'rendered')).toEqual(['page', 'inverse']);
  });

  test('a token renders only what uses it', async () => {
    const phone = await open(['engine', 'sync']);
    await phone.call('run', 'rendered');
    await phone.call('run', 'updateTheme', { colors: { badge: '#00ff00' } });
    expect(propsOf(await phone.call('screen'), 'badge').backgroundColor).toBe('#00ff00');
    expect(await phone.call('run', 'rendered')).toEqual(['badge']);
  });

  test('after a reload, choosing the system lifts the override that was left behind', async () => {
    const phone = await open(['engine', 'sync'], { override: 'dark' });
    await phone.call('run', 'setTheme', { mode: 'system' });
    expect(backgroundsIn(await phone.call('frames'), 'page')).toEqual(['#222222', '#ffffff']);
  });

  test('the app follows the OS, leaves it, and comes back to what it has become', async () => {
    const phone = await open(['engine', 'sync']);
    await phone.call('setOsScheme', 'dark');
    await phone.call('run', 'setTheme', { mode: 'dark' });
    await phone.call('setOsScheme', 'light');
    expect(backgroundsIn(await phone.call('frames'), 'page')).toEqual(['#ffffff', '#222222']);
    await phone.call('run', 'setTheme', { mode: 'system' });
    expect(backgroundsIn(await phone.call('frames'), 'page')).toEqual(['#ffffff']);
    expect((await phone.call('phone')).override).toBeUndefined();
  });
});
