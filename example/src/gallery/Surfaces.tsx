import { StyleSheet } from 'react-native';
import { Button, Card, Image, Text, View } from 'react-native-livery/ui';
import { ThemeScope } from '../theme';
import { Row, Section } from './Section';

const logo = {
  light: require('../../assets/logo-light.png'),
  dark: require('../../assets/logo-dark.png'),
};
const cards = { elevated: 'Elevated', filled: 'Filled', outlined: 'Outlined' } as const;
const roles = ['primary', 'secondary', 'tertiary', 'errorContainer', 'success', 'warning'];

export function Surfaces() {
  return (
    <Section title="Cards, views and images">
      <Row>
        {Object.entries(cards).map(([variant, title]) => (
          <Card key={variant} variant={variant as keyof typeof cards} style={styles.tile}>
            <Text variant="titleMedium">{title}</Text>
            <Text variant="bodyMedium">Loch side path</Text>
          </Card>
        ))}
      </Row>
      <Row>
        {roles.map((role) => (
          <View key={role} background={role} style={[styles.tile, styles.swatch]}>
            <Text variant="labelLarge">{role}</Text>
          </View>
        ))}
      </Row>
      <View lightColor="#fff3c4" darkColor="#3d3200" style={styles.swatch}>
        <Text variant="labelLarge">lightColor and darkColor</Text>
      </View>
      <View
        background="inverseSurface"
        style={[styles.swatch, styles.line, { paddingVertical: 4 }]}
      >
        <Text variant="bodyMedium" style={styles.rest}>
          Walk deleted
        </Text>
        <Button variant="text">Undo</Button>
      </View>
      <Card variant="filled" style={styles.line}>
        <Image source={logo} alt="Fieldnotes logo" style={styles.logo} />
        <Text style={styles.rest}>A picture for each scheme</Text>
      </Card>
      <ThemeScope scheme="inverse">
        <Card variant="filled" style={styles.line}>
          <Image source={logo} alt="Fieldnotes logo, inverse" style={styles.logo} />
          <Text style={styles.rest}>The same card in an inverse scope</Text>
        </Card>
      </ThemeScope>
    </Section>
  );
}

const styles = StyleSheet.create({
  tile: { flexGrow: 1, flexBasis: '30%', minWidth: 160 },
  swatch: { padding: 16, borderRadius: 12 },
  line: { flexDirection: 'row', alignItems: 'center', gap: 16 },
  rest: { flex: 1 },
  logo: { width: 48, height: 48 },
});
