import * as Location from 'expo-location';

export async function getLocation() {
  const { granted } = await Location.requestForegroundPermissionsAsync();
  if (!granted) throw new Error('Location was refused; the time zone stands in for it.');
  return Location.getCurrentPositionAsync({ accuracy: Location.Accuracy.Lowest });
}
