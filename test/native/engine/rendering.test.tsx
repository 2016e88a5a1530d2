import { act, render, screen } from '@testing-library/react-native';
import {
  Activity,
  Component,
  lazy,
  memo,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useState,
  type ReactNode,
} from 'react';
import { FlatList, Modal, Text, TextInput } from 'react-native';
import { createTheming, type Preference } from 'react-native-livery';
import { memoryStorage } from 'react-native-livery/testing';
import { device } from '../../support/device';
import { dark, definition, highContrast, light, ocean } from '../../support/themes';

function setUp(options = {}) {
  const theming = createTheming({ ...definition, ...options });
  const factory = jest.fn((theme: typeof light) => ({ text: { color: theme.colors.text } }));
  const useStyles = theming.makeStyles(factory);
  const rendered: string[] = [];
  const Label = memo(function Label({ id }: { id: string }) {
    const { text } = useStyles();
    rendered.push(text.color);
    return <Text testID={id} style={text} />;
  });
  return { ...theming, Label, rendered, factory };
}
const colorOf = (id: string) => screen.getByTestId(id).props.style.color;

describe('a switch reaches', () => {
  test('the memoised rows of a FlatList', async () => {
    const { ThemeProvider, Label, toggleTheme } = setUp();
    render(<FlatList data={['a', 'b']} renderItem={({ item }) => <Label id={item} />} />, {
      wrapper: ThemeProvider,
    });
    await act(() => toggleTheme());
    expect(colorOf('b')).toBe(dark.colors.text);
  });

  test('a screen that was hidden', async () => {
    const { ThemeProvider, Label, toggleTheme } = setUp();
    const app = (mode: 'visible' | 'hidden') => (
      <Activity mode={mode}>
        <Label id="a" />
      </Activity>
    );
    render(app('visible'), { wrapper: ThemeProvider });
    screen.rerender(app('hidden'));
    await act(() => toggleTheme());
    screen.rerender(app('visible'));
    expect(colorOf('a')).toBe(dark.colors.text);
  });

  test('a screen that was suspended', async () => {
    const { ThemeProvider, Label, toggleTheme } = setUp();
    const never = new Promise(() => {});
    const Freeze = ({ isOn }: { isOn: boolean }) => (isOn ? (use(never) as null) : null);
    const app = (isFrozen: boolean) => (
      <Suspense>
        <Freeze isOn={isFrozen} />
        <Label id="a" />
      </Suspense>
    );
    render(app(false), { wrapper: ThemeProvider });
    await act(async () => screen.rerender(app(true)));
    await act(() => toggleTheme());
    await act(async () => screen.rerender(app(false)));
    expect(colorOf('a')).toBe(dark.colors.text);
  });

  test('StrictMode, a tree with no provider, and only its own instance', async () => {
    const onChange = jest.fn();
    const [app, library, bare] = [
      setUp({ onChange, syncPlatform: false }),
      setUp({ syncPlatform: false }),
      setUp({ syncPlatform: false }),
    ];
    render(
      <StrictMode>
        <app.ThemeProvider>
          <library.ThemeProvider>
            <app.Label id="app" />
            <library.Label id="library" />
            <bare.Label id="bare" />
          </library.ThemeProvider>
        </app.ThemeProvider>
      </StrictMode>,
    );
    await act(() => app.toggleTheme());
    await act(() => bare.setTheme({ palette: 'ocean' }));
    expect(['app', 'library', 'bare'].map(colorOf)).toEqual(
      [dark, light, ocean.light].map((one) => one.colors.text),
    );
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  test('class components, in their scope', async () => {
    const { ThemeProvider, ThemeScope, ThemeContext, toggleTheme } = setUp();
    class Legacy extends Component {
      static contextType = ThemeContext;
      render = () => <Text>class {(this.context as { scheme: string }).scheme}</Text>;
    }
    render(
      <ThemeProvider>
        <Legacy />
        <ThemeScope scheme="inverse">
          <ThemeContext.Consumer>
            {({ scheme }) => <Text>consumer {scheme}</Text>}
          </ThemeContext.Consumer>
        </ThemeScope>
      </ThemeProvider>,
    );
    await act(() => toggleTheme());
    expect(screen.getByText('class dark')).toBeTruthy();
    expect(screen.getByText('consumer light')).toBeTruthy();
  });

  test('a consumer that first asks for ThemeContext after the provider has mounted', async () => {
    const theming = createTheming(definition);
    const Late = () => (
      <theming.ThemeContext.Consumer>
        {({ scheme }) => <Text>{scheme}</Text>}
      </theming.ThemeContext.Consumer>
    );
    render(<></>, { wrapper: theming.ThemeProvider });
    await act(() => theming.toggleTheme());
    screen.rerender(<Late />);
    expect(screen.getByText('dark')).toBeTruthy();
    await act(() => theming.toggleTheme());
    expect(screen.getByText('light')).toBeTruthy();
  });
});

describe('scopes', () => {
  test('nest, carry overrides inward, and reach into a Modal', async () => {
    const { ThemeProvider, ThemeScope, Label, toggleTheme } = setUp();
    render(
      <ThemeScope scheme="inverse" palette="ocean">
        <Modal>
          <Label id="modal" />
        </Modal>
        <ThemeScope scheme="inverse" palette="default" contrast="high">
          <Label id="back" />
        </ThemeScope>
        <ThemeScope override={(_, look) => ({ colors: { text: look.scheme } })}>
          <ThemeScope scheme="light">
            <Label id="patched" />
          </ThemeScope>
        </ThemeScope>
      </ThemeScope>,
      { wrapper: ThemeProvider },
    );
    const colors = () => ['modal', 'back', 'patched'].map(colorOf);
    expect(colors()).toEqual([ocean.dark.colors.text, highContrast.light.colors.text, 'light']);
    await act(() => toggleTheme());
    expect(colors()).toEqual([ocean.light.colors.text, highContrast.dark.colors.text, 'light']);
  });

  test('a late child inside, and a lazy sibling outside, each have their own theme', async () => {
    const { ThemeProvider, ThemeScope, Label, toggleTheme } = setUp();
    const Lazy = lazy(async () => ({ default: Label }));
    const app = (isLate: boolean) => (
      <>
        <ThemeScope scheme="light">{isLate && <Label id="inside" />}</ThemeScope>
        <Suspense>{isLate && <Lazy id="outside" />}</Suspense>
      </>
    );
    render(app(false), { wrapper: ThemeProvider });
    await act(() => toggleTheme());
    await act(async () => screen.rerender(app(true)));
    expect([colorOf('inside'), colorOf('outside')]).toEqual([light.colors.text, dark.colors.text]);
  });

  test('dropping a scheme brings the outer theme back, with no remount', () => {
    const { ThemeScope, Label } = setUp();
    const app = (scheme?: 'dark') => (
      <ThemeScope scheme={scheme}>
        <Label id="a" />
        <TextInput testID="input" />
      </ThemeScope>
    );
    render(app('dark'));
    const input = screen.getByTestId('input');
    screen.rerender(app());
    expect(colorOf('a')).toBe(light.colors.text);
    expect(screen.getByTestId('input')).toBe(input);
  });

  test.each([
    ['an object', (text: string) => ({ colors: { text } })],
    ['a function', (text: string) => () => ({ colors: { text } })],
  ])('an override written inline as %s renders consumers only when it differs', (_, override) => {
    const { ThemeScope, Label, rendered } = setUp();
    const app = (color: string) => (
      <ThemeScope override={override(color)}>
        <Label id="a" />
      </ThemeScope>
    );
    render(app('red'));
    screen.rerender(app('red'));
    screen.rerender(app('blue'));
    expect(rendered).toEqual(['red', 'blue']);
  });

  test('equal scopes share one run of a factory', () => {
    const { ThemeScope, Label, factory } = setUp();
    render(
      <>
        {['a', 'b', 'c'].map((id) => (
          <ThemeScope key={id} scheme="dark" override={{ spacing: { md: 1 } }}>
            <Label id={id} />
          </ThemeScope>
        ))}
      </>,
    );
    expect(factory).toHaveBeenCalledTimes(1);
  });

  test('follow a palette that is replaced while the root shows another', () => {
    const { ThemeScope, Label, registerPalette } = setUp();
    render(
      <ThemeScope palette="ocean">
        <Label id="a" />
      </ThemeScope>,
    );
    act(() => void registerPalette('ocean', { light: dark }));
    expect(colorOf('a')).toBe(dark.colors.text);
  });
});

describe('a controlled provider', () => {
  function control(accepts: boolean, children?: (app: ReturnType<typeof setUp>) => ReactNode) {
    const storage = memoryStorage({ livery: 'ocean' });
    const app = setUp({ storage });
    const asked = jest.fn();
    function Owner() {
      const [preference, setPreference] = useState<Partial<Preference>>({ mode: 'dark' });
      return (
        <app.ThemeProvider
          preference={preference}
          onPreferenceChange={(next) => {
            asked(next);
            if (accepts) setPreference(next);
          }}
        >
          <app.Label id="a" />
          {children?.(app)}
        </app.ThemeProvider>
      );
    }
    render(<Owner />);
    return { ...app, asked, storage };
  }

  test('is right on its first frame, and stores nothing', async () => {
    const app = control(true);
    expect(device.told).toEqual(['dark']);
    await act(async () => {
      app.setTheme({ mode: 'light' });
      app.setTheme({ contrast: 'high' });
    });
    expect(app.rendered).toEqual([dark.colors.text, highContrast.light.colors.text]);
    expect(app.asked).toHaveBeenLastCalledWith({
      mode: 'light',
      palette: 'default',
      contrast: 'high',
    });
    expect(app.storage.getItem('livery')).toBe('ocean');
  });

  test('stays as it is when its owner declines', async () => {
    const app = control(false);
    await act(() => app.toggleTheme());
    expect(app.asked).toHaveBeenCalledTimes(1);
    expect(app.getState().scheme).toBe('dark');
  });

  test("hears of a choice made in a child's first effect", () => {
    function Chooser({ choose }: { choose(): void }) {
      const [first] = useState(() => choose);
      useEffect(() => first(), [first]);
      return null;
    }
    const app = control(true, ({ setTheme }) => (
      <Chooser choose={() => void setTheme({ palette: 'ocean' })} />
    ));
    expect(colorOf('a')).toBe(ocean.dark.colors.text);
    expect(app.storage.getItem('livery')).toBe('ocean');
  });
});

test('initialPreference holds from the first frame, beneath what is stored', () => {
  const { ThemeProvider, Label, rendered } = setUp({ storage: memoryStorage({ livery: 'ocean' }) });
  render(
    <ThemeProvider initialPreference={{ mode: 'dark', palette: 'midnight' }}>
      <Label id="a" />
    </ThemeProvider>,
  );
  expect(rendered).toEqual([ocean.dark.colors.text]);
});
