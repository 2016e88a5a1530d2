import { act, render, screen } from '@testing-library/react-native';
import { Component, type ContextType, type ReactNode } from 'react';
import { Text } from 'react-native';
import { createTheming } from 'react-native-livery';
import { useStandardTheme } from 'react-native-livery/standard';
import styled, { ThemeProvider as StyledProvider } from 'styled-components/native';
import { device } from '../../support/device';
import { painted } from '../../support/paintedStyle';

const light = { colors: { text: '#111111', primary: '#006a6a' } };
const dark = { colors: { text: '#eeeeee', primary: '#80d5d4' } };
const colorOf = (text: string) => painted(screen.getByText(text), 'color');

test('styled-components follows a switch and a scope', async () => {
  const { ThemeProvider, ThemeScope, useTheme, setTheme } = createTheming({ light, dark });
  const Styled = ({ children }: { children: ReactNode }) => (
    <StyledProvider theme={useTheme()}>{children}</StyledProvider>
  );
  const Title = styled.Text`
    color: ${(props) => props.theme.colors.text};
  `;
  render(
    <ThemeProvider>
      <Styled>
        <Title>Outer</Title>
        <ThemeScope scheme="inverse">
          <Styled>
            <Title>Inner</Title>
          </Styled>
        </ThemeScope>
      </Styled>
    </ThemeProvider>,
  );
  expect(['Outer', 'Inner'].map(colorOf)).toEqual(['#111111', '#eeeeee']);
  await act(() => setTheme({ mode: 'dark' }));
  expect(['Outer', 'Inner'].map(colorOf)).toEqual(['#eeeeee', '#111111']);
});

test('class components follow a switch, by contextType and by Consumer', async () => {
  const { ThemeProvider, ThemeContext, setTheme } = createTheming({ light, dark });
  class ByType extends Component {
    static contextType = ThemeContext;
    render() {
      const { theme } = this.context as ContextType<typeof ThemeContext>;
      return <Text style={{ color: theme.colors.text }}>Type</Text>;
    }
  }
  class ByConsumer extends Component {
    shouldComponentUpdate = () => false;
    render() {
      return (
        <ThemeContext.Consumer>
          {({ theme }) => <Text style={{ color: theme.colors.text }}>Consumer</Text>}
        </ThemeContext.Consumer>
      );
    }
  }
  render(
    <ThemeProvider>
      <ByType />
      <ByConsumer />
    </ThemeProvider>,
  );
  expect(['Type', 'Consumer'].map(colorOf)).toEqual(['#111111', '#111111']);
  await act(() => setTheme({ mode: 'dark' }));
  expect(['Type', 'Consumer'].map(colorOf)).toEqual(['#eeeeee', '#eeeeee']);
});

test("a component library's instance lives inside an app's", async () => {
  const app = createTheming({ light, dark });
  const kit = createTheming({ light: { ink: 'navy' }, dark: { ink: 'aqua' }, syncPlatform: false });
  const KitText = () => <Text style={{ color: kit.useTheme().ink }}>Kit</Text>;
  const AppText = () => <Text style={{ color: app.useTheme().colors.text }}>App</Text>;
  const Guest = () => <Text style={{ color: useStandardTheme().colors.primary }}>Guest</Text>;
  const Root = () => (
    <>
      <Guest />
      <kit.ThemeProvider preference={{ mode: app.useThemeState((state) => state.scheme) }}>
        <KitText />
        <AppText />
      </kit.ThemeProvider>
    </>
  );
  render(<Root />, { wrapper: app.ThemeProvider });
  const colors = () => ['Kit', 'App', 'Guest'].map(colorOf);
  expect(colors()).toEqual(['navy', '#111111', '#006a6a']);

  await act(() => app.setTheme({ mode: 'dark' }));
  expect(colors()).toEqual(['aqua', '#eeeeee', '#80d5d4']);
  act(() => kit.updateTheme({ ink: 'red' }));
  expect(colors()).toEqual(['red', '#eeeeee', '#80d5d4']);
  // Only the app spoke to the platform.
  expect(device.told).toEqual(['dark']);
});
