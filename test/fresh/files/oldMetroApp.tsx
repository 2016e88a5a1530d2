import { render } from '../../hermes/phone/surface';

export { screen } from '../../hermes/phone/fabric';

/** As in an app, `/ui` is first loaded and used after start-up. */
export function open() {
  const { Screen, TextInput } = require('react-native-livery/ui');
  render(
    <Screen testID="screen">
      <TextInput label="Name" />
    </Screen>,
  );
}
