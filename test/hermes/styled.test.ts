import fc from 'fast-check';
import { onEachPlatform, propsOf, type Phone } from '../support/hermes';
import { anyTree, eachPropAlone } from '../support/styleProps';
import type { Tree } from './apps/besideRestyle';

const oneOf = fc.constantFrom<unknown[]>;
const someOf = (choices: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(choices, { requiredKeys: [] });
const sharedProps = {
  testID: oneOf('id'),
  id: oneOf('id'),
  role: oneOf('alert'),
  'aria-label': oneOf('label'),
  'aria-hidden': fc.boolean(),
  accessible: fc.boolean(),
  style: oneOf({ padding: 2 }, [{ fontWeight: 500 }, null], { userSelect: 'none' }, false),
};
const rarely = (props: fc.Arbitrary<object>) =>
  fc
    .tuple(props, fc.nat(2))
    .map(([all, count]) => Object.fromEntries(Object.entries(all).reverse().slice(0, count)));

const shown = async (phone: Phone, name: string) => propsOf(await phone.call('screen'), name);

onEachPlatform((open) => {
  test('Box and Text give native what Restyle gives it, through a switch and a turn', async () => {
    const [ours, theirs] = [await open(['styleProps']), await open(['styleProps'])];
    const listed = await theirs.call('run', 'restyleProps');
    expect(Object.keys(listed.Box).length).toBeGreaterThan(90);
    async function compare(tree: Tree) {
      await ours.call('run', 'showLivery', tree);
      for (const scheme of ['light', 'dark']) {
        await ours.call('run', 'setScheme', scheme);
        await theirs.call('run', 'showRestyle', tree, scheme);
        expect(await ours.call('screen')).toEqual(await theirs.call('screen'));
        await Promise.all([ours.call('turn'), theirs.call('turn')]);
        expect(await ours.call('screen')).toEqual(await theirs.call('screen'));
      }
    }
    await compare({ type: 'Box', props: {}, children: eachPropAlone(listed) });
    await fc.assert(fc.asyncProperty(anyTree(listed), compare), { seed: 24, numRuns: 100 });
  }, 60_000);

  test("a styled View or Text gives native what React Native's own does", async () => {
    const [ours, theirs] = [await open(['styled']), await open(['styled'])];
    const text = { numberOfLines: oneOf(1, -1), selectable: fc.boolean(), ...sharedProps };
    await fc.assert(
      fc.asyncProperty(rarely(someOf(sharedProps)), rarely(someOf(text)), async (...props) => {
        // React Native complains of a negative number of lines, and so must the styled one.
        const outcome = (phone: Phone, name: string) =>
          phone.call('run', name, ...props).then(
            () => phone.call('screen'),
            (error: Error) => error.message.slice(0, 40),
          );
        expect(await outcome(ours, 'showStyled')).toEqual(await outcome(theirs, 'showNative'));
      }),
      { seed: 24, numRuns: 150 },
    );
  });

  test('a switch renders no component of the app', async () => {
    const phone = await open(['styled']);
    await phone.call('run', 'showChips', {});
    await phone.call('run', 'log');
    await phone.call('run', 'toggleTheme');
    expect(await phone.call('run', 'log')).not.toContain('screen');
    expect(await shown(phone, 'page')).toEqual({ testID: 'page', backgroundColor: '#222222' });
    expect(await shown(phone, 'Plain')).toMatchObject({ color: '#ffffff' });
  });

  test.each(['End', 'Cancel'])('a touch is pressed until its %s', async (step) => {
    const phone = await open(['styled']);
    await phone.call('run', 'showChips', { dims: true });
    await phone.call('run', 'log');
    await phone.call('touch', 'chip', 'Start');
    expect(await shown(phone, 'chip')).toMatchObject({ opacity: 0.5 });
    expect(await shown(phone, 'Label')).toMatchObject({ color: '#0000ff' });
    expect(await shown(phone, 'Inner')).toMatchObject({ color: '#000000' });
    expect((await phone.call('run', 'log')).filter((one: string) => one.startsWith('on'))).toEqual([
      'onPressIn',
    ]);
    await phone.call('touch', 'chip', step);
    await phone.call('wait', 200);
    expect(await shown(phone, 'chip')).not.toHaveProperty('opacity');
    expect(await shown(phone, 'Label')).toMatchObject({ color: '#000000' });
    expect((await phone.call('run', 'log')).includes('onPress')).toBe(step === 'End');
  });

  test('a press that is disabled under the finger ends', async () => {
    const phone = await open(['styled']);
    await phone.call('run', 'showChips', { dims: true });
    await phone.call('touch', 'chip', 'Start');
    await phone.call('run', 'showChips', { dims: true, disabled: true });
    expect(await shown(phone, 'chip')).toMatchObject({ opacity: 0.25 });
    expect(await shown(phone, 'Label')).toMatchObject({ color: '#000000' });
    await phone.call('run', 'showChips', { dims: true });
    expect(await shown(phone, 'chip')).not.toHaveProperty('opacity');
  });

  test('Text keeps the colour of any text around it, but not across a View', async () => {
    const phone = await open(['styled']);
    await phone.call('run', 'showNested');
    expect(await shown(phone, 'in text')).not.toHaveProperty('color');
    expect(await shown(phone, 'in view')).toMatchObject({ color: '#000000' });
  });
});
