import { Image } from 'react-native-livery/ui';

const logo = {
  light: { uri: '/logo.png' },
  dark: { uri: '/logo-dark.png' },
  palettes: { ocean: { uri: '/logo-ocean.png' } },
};

export const Logo = () => <Image source={logo} alt="Acme" style={{ width: 96, height: 32 }} />;
