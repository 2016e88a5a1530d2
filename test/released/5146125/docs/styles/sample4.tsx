import { Component } from 'react';
import { Text, type TextStyle } from 'react-native';
import { theming } from './theme';

class Price extends Component<{ amount: number; styles: { text: TextStyle } }> {
  render() {
    return <Text style={this.props.styles.text}>{this.props.amount}</Text>;
  }
}

export default theming.withStyles((theme) => ({ text: { color: theme.colors.text } }), {
  forwardTheme: false,
})(Price);
