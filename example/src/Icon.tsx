import Ionicons from '@expo/vector-icons/Ionicons';
import type { ComponentProps } from 'react';

export type IconName = ComponentProps<typeof Ionicons>['name'];

/** Decorative: whatever holds it carries the label. */
export function Icon(props: ComponentProps<typeof Ionicons>) {
  return <Ionicons aria-hidden size={20} {...props} />;
}

export function iconResolver(name: string, { size, color }: { size: number; color: string }) {
  return <Icon name={name as IconName} size={size} color={color} />;
}
