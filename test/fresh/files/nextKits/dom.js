export { createTheming } from 'react-native-livery/dom';

export const Box = (props) => <p data-card {...props} />;

export const BaseStyles = () => null;
