import { Tabs } from 'expo-router/js-tabs';
import { View } from 'react-native';
import { deferredScreen } from '../../src/deferredScreen';
import { TabBar } from '../../src/TabBar';
import { makeStyles } from '../../src/theme';

export default function TabsLayout() {
  const styles = useStyles();
  return (
    <View style={styles.frame}>
      <View style={styles.content}>
        <Tabs
          screenLayout={deferredScreen}
          tabBar={() => null}
          screenOptions={{ headerShown: false }}
        >
          <Tabs.Screen name="index" />
          <Tabs.Screen name="colour" />
          <Tabs.Screen name="gallery" />
          <Tabs.Screen name="settings" />
        </Tabs>
      </View>
      <TabBar />
    </View>
  );
}

const useStyles = makeStyles((theme, _, { select }) => ({
  frame: { flex: 1, flexDirection: select({ compact: 'column', expanded: 'row-reverse' }) },
  content: { flex: 1 },
}));
