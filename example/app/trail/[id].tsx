import { useLocalSearchParams } from 'expo-router';
import { Text } from 'react-native-livery/ui';
import { Page } from '../../src/Page';
import { TrailDetail } from '../../src/TrailDetail';
import { trails } from '../../src/trails';

export const generateStaticParams = () => trails.map(({ id }) => ({ id }));

export default function TrailScreen() {
  const { id } = useLocalSearchParams();
  const trail = trails.find((one) => one.id === id);
  return (
    <Page>{trail ? <TrailDetail trail={trail} /> : <Text>There is no such trail.</Text>}</Page>
  );
}
