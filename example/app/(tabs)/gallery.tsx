import { ThemePicker } from 'react-native-livery/ui';
import { Buttons } from '../../src/gallery/Buttons';
import { Switches, TextInputs } from '../../src/gallery/Inputs';
import { Section } from '../../src/gallery/Section';
import { Sliders } from '../../src/gallery/Sliders';
import { Surfaces } from '../../src/gallery/Surfaces';
import { Typography } from '../../src/gallery/Typography';
import { Page } from '../../src/Page';

export default function Gallery() {
  return (
    <Page title="Gallery">
      <Section title="Theme picker">
        <ThemePicker />
      </Section>
      <Buttons />
      <Sliders />
      <Switches />
      <TextInputs />
      <Surfaces />
      <Typography />
    </Page>
  );
}
