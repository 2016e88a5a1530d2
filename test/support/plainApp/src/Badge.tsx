import { Text } from 'react-native';

interface Props {
  label: string;
  fill?: string;
  ink?: string;
}

const shape = { paddingHorizontal: 10, paddingVertical: 3, borderRadius: 12, fontSize: 12 };

export const Badge = ({ label, fill = '#e1f3ea', ink = '#14523a' }: Props) => (
  <Text style={[shape, { backgroundColor: fill, color: ink }]}>{label}</Text>
);
