import type { ViewProps } from 'react-native';

export type Edge = 'top' | 'right' | 'bottom' | 'left';

export const EDGES: readonly Edge[] = ['top', 'right', 'bottom', 'left'];

export interface SafeFrameProps extends ViewProps {
  edges: readonly Edge[];
}
