import { ThemePicker } from 'react-native-livery/ui';

const labels = {
  mode: 'Darstellung',
  modes: { system: 'System', light: 'Hell', dark: 'Dunkel', sun: 'Nach Sonnenstand' },
  palette: 'Farben',
  palettes: { default: 'Standard', ocean: 'Meer' },
  contrast: 'Kontrast',
  contrasts: { system: 'System', standard: 'Normal', high: 'Hoch' },
};

export const Settings = () => <ThemePicker labels={labels} />;
