import { useState } from 'react';
import { View } from 'react-native';
import { Card, Text, TextScope, type TextVariant } from 'react-native-livery/ui';
import { makeStyles } from '../theme';
import { Section } from './Section';

const scale = ['display', 'headline', 'title', 'body', 'label'].flatMap((role) =>
  ['Large', 'Medium', 'Small'].map((size) => role + size),
);
const variants = [
  ...scale,
  'title',
  'subtitle',
  'default',
  'defaultSemiBold',
  'link',
] as TextVariant[];

export function Typography() {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Section title="The cascade">
        <Card variant="outlined" style={styles.stack}>
          <TextScope style={styles.journal}>
            <Text>A scope sets the font and the colour,</Text>
            <View>
              <Text>
                through any plain view.{' '}
                <Text style={styles.bold}>
                  Bold text can hold <Text style={styles.italic}>italic</Text>
                </Text>
                , and a <Text color="error">colour</Text> keeps the size.
              </Text>
            </View>
            <TextScope style={styles.italic}>
              <Text variant="bodySmall">
                The nearest wins, property by property.{' '}
                <Text variant="link" onPress={() => setOpen(!isOpen)}>
                  {isOpen ? 'Less' : 'More'}
                </Text>
              </Text>
              {isOpen && <Text variant="bodySmall">Margins and backgrounds never cascade.</Text>}
            </TextScope>
          </TextScope>
        </Card>
      </Section>
      <Section title="Type">
        {variants.map((variant) => (
          // Specimens are not the page's headings.
          <Text key={variant} variant={variant} role="none">
            {variant.startsWith('display') ? variant.replace('display', 'display\u200b') : variant}
          </Text>
        ))}
      </Section>
    </>
  );
}

const useStyles = makeStyles(({ colors, fonts }) => ({
  stack: { gap: 8 },
  journal: { color: colors.tertiary, fontFamily: fonts.serif, fontSize: 18, lineHeight: 26 },
  bold: { fontWeight: '700' },
  italic: { fontStyle: 'italic' },
}));
