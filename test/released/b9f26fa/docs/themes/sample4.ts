import { registerPalette, resetTheme, setTheme, updateTheme } from './theme';

updateTheme((theme) => ({ spacing: { md: theme.spacing.md * 1.5 } }));
resetTheme();

export async function applyBrand(response: Response) {
  await setTheme({ palette: registerPalette('brand', await response.json()) });
}
