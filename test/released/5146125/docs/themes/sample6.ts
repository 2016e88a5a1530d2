import { theming } from './brand';

export async function applyBrand(response: Response) {
  const options = { base: 'default', keep: true } as const;
  const palette = theming.registerPalette('brand', await response.json(), options);
  await theming.setTheme({ palette });
}

/** For a name that comes as a plain string, say from a server. */
export function choose(name: string) {
  if (theming.hasPalette(name)) theming.setTheme({ palette: name });
}
