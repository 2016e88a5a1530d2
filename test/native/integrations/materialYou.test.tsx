import { act, fireEvent, render, screen } from '@testing-library/react-native';
import fs from 'node:fs';
import { Platform, Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { createMaterialTheme } from 'react-native-livery/material';
import { memoryStorage } from 'react-native-livery/testing';
import { ThemePicker } from 'react-native-livery/ui';
import { device } from '../../support/device';
import { painted } from '../../support/paintedStyle';

const RECIPE = '../../../example/src/followWallpaper.ts';
const brand = createMaterialTheme('#3f6b3a');
const [SEA, SAND] = [
  createMaterialTheme('#1b6a94', { variant: 'vibrant' }),
  createMaterialTheme('#b4532a', { variant: 'vibrant' }),
];

/** A scheme as `toTokenMap` in @expo/ui's Kotlin writes it. */
const asAndroidWrites = (colors: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(colors)
      .filter(([role]) => !/success|warning|shadow/i.test(role))
      .map(([role, hex]) => [role, `${hex.toUpperCase()}FF`]),
  );

const newPhone = () => ({
  hasModule: Platform.OS === 'android',
  isAndroid12: true,
  isFailing: false,
  wallpaper: SEA,
});
let mockPhone = newPhone();
const mockExpoUi = () => ({
  isDynamicColorAvailable: mockPhone.isAndroid12,
  getMaterialColors({ scheme }: { scheme: 'light' | 'dark' }) {
    if (mockPhone.isFailing) throw new Error('The React context was lost');
    return asAndroidWrites({ ...mockPhone.wallpaper[scheme].colors });
  },
});

// Only the way to native code is stood in for: the JavaScript of @expo/ui is the real one.
jest.mock('../../../example/node_modules/expo-modules-core', () =>
  require('../../../example/node_modules/expo'),
);
jest.mock('../../../example/node_modules/expo', () => ({
  requireNativeView: (module: string, view: string) => `${module}.${view}`,
  requireNativeModule(name: string) {
    if (!mockPhone.hasModule) throw new Error(`Cannot find native module '${name}'`);
    return mockExpoUi();
  },
}));

let warn: jest.SpyInstance;
beforeEach(() => {
  mockPhone = newPhone();
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

/** Loads the recipe and @expo/ui afresh, as a launch does, on the one React Native. */
function loadRecipe() {
  const reactNative = require('react-native');
  let recipe!: typeof import('../../../example/src/followWallpaper');
  jest.isolateModules(() => {
    jest.doMock('react-native', () => reactNative);
    recipe = require(RECIPE);
  });
  return recipe;
}

async function launch(stored: object, name = 'wallpaper') {
  const storage = memoryStorage({ livery: JSON.stringify({ v: 1, ...stored }) });
  const theming = createTheming({
    ...brand,
    storage,
    settings: {
      trueBlack: {
        default: false,
        apply: (_, isOn) => (isOn ? { colors: { background: '#000000' } } : undefined),
      },
    },
  });
  loadRecipe().followWallpaper((palette) => theming.registerPalette(name, palette));
  const frames: string[] = [];
  function Title() {
    const { primary } = theming.useTheme().colors;
    frames.push(primary);
    return <Text style={{ color: primary }}>Title</Text>;
  }
  render(
    <theming.ThemeProvider>
      <Title />
      <ThemePicker />
    </theming.ThemeProvider>,
  );
  await act(async () => {});
  return { theming, storage, frames };
}

const titleColor = () => painted(screen.getByText('Title'), 'color');
const offered = () => screen.queryByRole('radio', { name: 'Wallpaper' });
function leaveAndReturn(change: Partial<typeof mockPhone>) {
  device.setAppState('background');
  Object.assign(mockPhone, change);
  device.setAppState('active');
}

test('the manual shows the recipe that is tested here', () => {
  const read = (file: string) => fs.readFileSync(require.resolve(file), 'utf8');
  expect(read('../../../docs/material-you.md')).toContain(read(RECIPE));
});

test('with no wallpaper colours, a stored choice of them shows the default and stays stored', async () => {
  mockPhone.isAndroid12 = false;
  const { theming, storage } = await launch({ palette: 'wallpaper' });
  leaveAndReturn({});
  expect([titleColor(), offered()]).toEqual([brand.light.colors.primary, null]);
  await act(() => theming.setTheme({ mode: 'dark' }));
  expect(JSON.parse(storage.getItem('livery') as string).palette).toBe('wallpaper');
  expect(warn).not.toHaveBeenCalled();
});

if (Platform.OS === 'android') {
  test('a stored choice is there in the first frame, with every role that Android gave', async () => {
    const { theming, frames } = await launch({ palette: 'wallpaper', mode: 'dark' });
    expect(frames).toEqual([SEA.dark.colors.primary]);
    expect(asAndroidWrites({ ...theming.getState().theme.colors })).toEqual(
      asAndroidWrites({ ...SEA.dark.colors }),
    );
    expect(warn).not.toHaveBeenCalled();
  });

  test('the picker offers it, and settings and high contrast apply to it', async () => {
    const { theming } = await launch({ settings: { trueBlack: true } });
    expect(titleColor()).toBe(brand.light.colors.primary);
    await act(async () => fireEvent.press(offered()!));
    expect(titleColor()).toBe(SEA.light.colors.primary);
    expect(theming.getState().theme.colors.background).toBe('#000000');
    device.setHighContrast(true);
    expect(titleColor()).toBe(
      createMaterialTheme(SEA.light.colors.primary).highContrast.light.colors.primary,
    );
  });

  test('a return shows a new wallpaper, and renders nothing for the same one', async () => {
    const { frames } = await launch({ palette: 'wallpaper' });
    leaveAndReturn({});
    leaveAndReturn({ wallpaper: SAND });
    expect(frames).toEqual([SEA.light.colors.primary, SAND.light.colors.primary]);
  });

  test('registered as the default, it shows with no choice made', async () => {
    expect((await launch({}, 'default')).frames).toEqual([SEA.light.colors.primary]);
  });

  test('a build without the native module shows the default', async () => {
    mockPhone.hasModule = false;
    await launch({ palette: 'wallpaper' });
    expect([titleColor(), offered()]).toEqual([brand.light.colors.primary, null]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('lacks @expo/ui'), expect.any(Error));
  });

  test('a native module that throws leaves the colours, and is asked again on the next return', async () => {
    await launch({ palette: 'wallpaper' });
    leaveAndReturn({ wallpaper: SAND, isFailing: true });
    expect(titleColor()).toBe(SEA.light.colors.primary);
    expect(warn).toHaveBeenCalledTimes(1);
    leaveAndReturn({ isFailing: false });
    expect(titleColor()).toBe(SAND.light.colors.primary);
  });
}
