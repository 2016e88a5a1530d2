import { registerPalette, setTheme } from './theme';

export async function loadTeamTheme(url: string) {
  // Such as { "light": { "colors": { "primary": "#7744cc" } }, "dark": { … } }
  const json = await (await fetch(url)).json();
  await setTheme({ palette: registerPalette('team', json, { base: 'default', keep: true }) });
}
