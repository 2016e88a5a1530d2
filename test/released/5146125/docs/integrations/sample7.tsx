import { Component, type ContextType } from 'react';
import { Text } from 'react-native';
import { theming } from './theme';

const { ThemeContext } = theming;

export class Title extends Component {
  static contextType = ThemeContext;

  render() {
    const { theme } = this.context as ContextType<typeof ThemeContext>;
    return <Text style={{ color: theme.colors.text }}>Title</Text>;
  }
}

export const scheme = (
  <ThemeContext.Consumer>{(state) => <Text>{state.scheme}</Text>}</ThemeContext.Consumer>
);
