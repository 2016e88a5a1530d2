import { useServerInsertedHTML } from 'next/navigation';
import { useRef } from 'react';
import { StyleSheet, Text, View } from 'react-native-web';

export { createTheming } from 'react-native-livery';

export const Box = ({ children, ...props }) => (
  <View dataSet={{ card: true }} {...props}>
    <Text>{children}</Text>
  </View>
);

const { id, textContent } = StyleSheet.getSheet();

/**
 * Any app with react-native-web must print that library's sheet. This takes it before anything is
 * rendered, as Expo does, so that Livery's rules cannot reach the page through it.
 */
export function BaseStyles() {
  const isPrinted = useRef(false);
  useServerInsertedHTML(() => {
    if (isPrinted.current) return null;
    isPrinted.current = true;
    return <style id={id} dangerouslySetInnerHTML={{ __html: textContent }} />;
  });
  return null;
}
