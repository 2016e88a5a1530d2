import * as Location from 'expo-location';
import { createTheming } from 'react-native-livery';
import { followSun } from 'react-native-livery/sun';
import { dark, light } from './theme';

async function getLocation() {
  await Location.requestForegroundPermissionsAsync();
  return Location.getCurrentPositionAsync({ accuracy: Location.Accuracy.Lowest });
}

const { setTheme } = createTheming({ light, dark, sun: followSun({ getLocation }) });

setTheme({ mode: 'sun' });
