import { Tabs } from 'expo-router';
import { TabBar } from '../../src/TabBar';

export default function TabsLayout() {
  return <Tabs tabBar={() => <TabBar />} screenOptions={{ headerShown: false }} />;
}
