import type { Look } from 'react-native-livery';
import { createMaterialTheme, type MaterialTheme } from 'react-native-livery/material';

export const MOSS = '#3f6b3a';

function inOwnColor(_: MaterialTheme, seed: string, { palette, scheme, contrast }: Look) {
  if (palette !== 'custom') return undefined;
  const themes = createMaterialTheme(seed);
  return { colors: (contrast === 'high' ? themes.highContrast : themes)[scheme].colors };
}

function scaleText({ typography }: MaterialTheme, scale: number) {
  const scaled = Object.entries(typography).map(([variant, { fontSize, lineHeight }]) => [
    variant,
    { fontSize: Math.round(fontSize * scale), lineHeight: Math.round(lineHeight * scale) },
  ]);
  return { typography: Object.fromEntries(scaled) };
}

/** Applied in this order, so true black also holds in the person's own colour. */
export const settings = {
  ownColor: { default: MOSS, apply: inOwnColor },
  textSize: { default: 1, values: [0.9, 1, 1.15, 1.3], apply: scaleText },
  trueBlack: {
    default: false,
    apply: (_: MaterialTheme, isOn: boolean, { scheme }: Look) =>
      isOn && scheme === 'dark'
        ? { colors: { background: '#000000', surface: '#000000' } }
        : undefined,
  },
  // It changes no theme, only what the settings screen offers.
  dayAndNight: { default: false },
};
