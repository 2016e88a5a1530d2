import { ThemePicker } from 'react-native-livery/ui';

const labels = {
  mode: 'Darstellung',
  modes: { system: 'System', light: 'Hell', dark: 'Dunkel', sun: 'Nach Sonnenstand' },
  palette: 'Farben',
  palettes: { default: 'Standard', ocean: 'Meer' },
  contrast: 'Kontrast',
  contrasts: { system: 'System', standard: 'Normal', high: 'Hoch' },
  lightPalette: 'Am Tag',
  darkPalette: 'In der Nacht',
  settings: { density: 'Dichte' },
  settingValues: { density: { roomy: 'Weit', tight: 'Eng' } },
};

export const Settings = () => <ThemePicker labels={labels} />;
