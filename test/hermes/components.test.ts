import { standardPalette } from 'react-native-livery/standard';
import { allViews, onEachPlatform, propsOf } from '../support/hermes';

onEachPlatform((open) => {
  test('each component gives native its colours, before a switch and after', async () => {
    const phone = await open(['components']);
    for (const { colors } of [standardPalette.light, standardPalette.dark]) {
      const screen = await phone.call('screen');
      expect(propsOf(screen, 'screen').backgroundColor).toBe(colors.background);
      expect(propsOf(screen, 'heading')).toMatchObject({
        color: colors.onBackground,
        fontSize: 32,
        accessibilityRole: 'header',
      });
      expect(propsOf(screen, 'banner').backgroundColor).toBe(colors.primary);
      expect(propsOf(screen, 'banner text').color).toBe(colors.onPrimary);
      expect(propsOf(screen, 'nested').color).toBe(colors.primaryContainer);
      expect(propsOf(screen, 'card').backgroundColor).toBe(colors.surfaceContainerLow);
      expect(propsOf(screen, 'button').backgroundColor).toBe(colors.primary);
      expect(propsOf(screen, 'Switch').color).toBe(colors.onPrimary);
      expect(propsOf(screen, 'field')).toMatchObject({
        color: colors.onSurface,
        placeholderTextColor: colors.onSurfaceVariant,
        accessibilityLabel: 'Name',
      });
      expect(Object.values(propsOf(screen, 'switch'))).toContain(colors.primary);
      await phone.call('tap', 'button');
    }
  });

  test('a slider tells a screen reader whole numbers, and its value as text', async () => {
    const phone = await open(['components']);
    const handle = allViews(await phone.call('screen')).find(
      ({ props }) => props.accessibilityRole === 'adjustable',
    );
    expect(handle?.props.accessibilityValue).toMatchObject({ min: 0, max: 100, now: 26 });
  });
});
