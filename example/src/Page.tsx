import type { ReactNode } from 'react';
import { View } from 'react-native';
import { Screen, Text } from 'react-native-livery/ui';
import { column } from './layout';
import { makeStyles } from './theme';

/** A scrolling screen. A tab gives its own `title`; a stack screen has the navigator's header. */
export function Page({ title, children }: { title?: string; children: ReactNode }) {
  const styles = useStyles();
  return (
    <Screen scroll edges={title ? ['top', 'left', 'right'] : ['bottom', 'left', 'right']}>
      <View role="main" style={styles.content}>
        {title && <Text variant="headlineLarge">{title}</Text>}
        {children}
      </View>
    </Screen>
  );
}

const useStyles = makeStyles(() => ({ content: { ...column, gap: 20, padding: 20 } }));
