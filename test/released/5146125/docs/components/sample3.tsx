import { View } from 'react-native';
import { Text, TextScope } from 'react-native-livery/ui';

export const Quote = () => (
  <TextScope style={{ fontFamily: 'Georgia', fontStyle: 'italic' }}>
    <View>
      <Text variant="bodySmall" color="tertiary">
        Small, tertiary, Georgia and italic.{' '}
        <Text logStyle style={{ fontWeight: '700' }}>
          The same, in bold.
        </Text>
      </Text>
    </View>
  </TextScope>
);
