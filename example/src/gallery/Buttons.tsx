import { useState } from 'react';
import { Button } from 'react-native-livery/ui';
import { Caption, Row, Section } from './Section';

const variants = { filled: 'Filled', tonal: 'Tonal', outlined: 'Outlined', text: 'Text' } as const;
const states = {
  Pill: {},
  'Rounded, with an icon': { shape: 'rounded', icon: 'navigate' },
  Loading: { loading: true },
  Disabled: { disabled: true },
} as const;

export function Buttons() {
  const [isSaved, setSaved] = useState(false);
  return (
    <Section title="Buttons">
      {Object.entries(states).flatMap(([state, props]) => [
        <Caption key={`${state} caption`}>{state}</Caption>,
        <Row key={state}>
          {Object.entries(variants).map(([variant, label]) => (
            <Button key={variant} variant={variant as keyof typeof variants} {...props}>
              {label}
            </Button>
          ))}
        </Row>,
      ])}
      <Caption>Icon alone</Caption>
      <Row>
        <Button
          variant={isSaved ? 'filled' : 'tonal'}
          icon={isSaved ? 'bookmark' : 'bookmark-outline'}
          aria-label={isSaved ? 'Forget this trail' : 'Save this trail'}
          onPress={() => setSaved(!isSaved)}
        />
        <Button variant="outlined" icon="share-social" aria-label="Share" />
      </Row>
    </Section>
  );
}
