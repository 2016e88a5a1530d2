import AsyncStorage from '@react-native-async-storage/async-storage';
import { useSyncExternalStore } from 'react';
import { createMaterialTheme } from 'react-native-livery/material';
import { registerPalette, setTheme, theming } from './theme';

const KEY = 'fieldnotes.seed';
const FIRST_SEED = '#3f6b3a';
let seed = FIRST_SEED;

function register(color: string) {
  const palette = createMaterialTheme(color);
  seed = color;
  return registerPalette('custom', palette);
}

/** Re-themes the whole app from one colour. */
export function previewSeed(color: string) {
  setTheme({ palette: register(color) }, { transition: null });
}

export function saveSeed() {
  AsyncStorage.setItem(KEY, seed).catch(console.warn);
}

/** Livery stores the choice of the palette `custom`; its colour is the app's to keep. */
export function restoreSeed() {
  AsyncStorage.getItem(KEY)
    .then((stored) => stored && register(stored))
    .catch(console.warn);
}

export const useSeed = () =>
  useSyncExternalStore(
    theming.subscribe,
    () => seed,
    () => FIRST_SEED,
  );
