import { PureComponent } from 'react';
import { StyleSheet, Text, View } from 'react-native';

interface Props {
  count: number;
}

export default class Tip extends PureComponent<Props> {
  renderCount = () => <Text style={{ fontWeight: '700' }}>{this.props.count} things</Text>;

  render() {
    return (
      <View style={[styles.box, { borderColor: '#e8c65a' }]}>
        <Text style={styles.text}>Cook tonight, and use up {this.renderCount()}.</Text>
      </View>
    );
  }
}

const styles = StyleSheet.create({
  box: { padding: 14, borderRadius: 14, borderWidth: 1, backgroundColor: '#fff6d8' },
  text: { color: '#5c4400' },
});
