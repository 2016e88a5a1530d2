import { standardPalette } from 'react-native-livery/standard';
import { onEachPlatform, propsOf, type Phone } from '../support/hermes';
import type { NativeView } from './phone/fabric';

/** A letter for each screen: `D` if all of it is dark, `L` if all of it is light. */
const schemesIn = (frame: NativeView[]) =>
  [0, 1, 2]
    .map((index) => {
      const colors = ['sheet', 'hook', 'ui'].map(
        (kind) => propsOf(frame, `${kind} ${index}`).backgroundColor,
      );
      const isAll = (scheme: 'light' | 'dark') =>
        colors.every((color) => color === standardPalette[scheme].colors.background);
      return isAll('dark') ? 'D' : isAll('light') ? 'L' : '?';
    })
    .join('');

const shown = async (phone: Phone) => (await phone.call('frames')).map(schemesIn);

onEachPlatform((open) => {
  async function openAtThirdScreen() {
    const phone = await open(['screens']);
    for (const index of [1, 2]) await phone.call('run', 'focus', index);
    await phone.call('frames');
    return phone;
  }

  test('the screen in sight switches first, and then one a frame from the top of the stack', async () => {
    const phone = await openAtThirdScreen();
    await phone.call('run', 'toggleTheme');
    expect(await shown(phone)).toEqual(['LLD']);
    await phone.call('wait', 16);
    expect(await shown(phone)).toEqual(['LDD']);
    await phone.call('wait', 1000);
    expect(await shown(phone)).toEqual(['DDD']);
  });

  test('a screen that comes into sight before its turn is new in that very frame', async () => {
    const phone = await openAtThirdScreen();
    await phone.call('run', 'toggleTheme');
    await phone.call('frames');
    await phone.call('run', 'focus', 0);
    const [first] = await phone.call('frames');
    expect([propsOf(first, 'focus').nativeID, schemesIn(first)]).toEqual(['0', 'DLD']);
    await phone.call('wait', 1000);
    await phone.call('run', 'toggleTheme');
    expect(await shown(phone)).toEqual(['DDD', 'LDD']);
  });

  test('a switch that is undone before their turn never reaches the hidden screens', async () => {
    const phone = await openAtThirdScreen();
    await phone.call('run', 'toggleTheme');
    await phone.call('run', 'toggleTheme');
    await phone.call('wait', 1000);
    expect(new Set(await shown(phone))).toEqual(new Set(['LLD', 'LLL']));
  });
});
