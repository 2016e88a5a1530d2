import { Activity, Suspense, type ComponentType, type ReactNode } from 'react';
import type { SCREENS } from './sheetScenarios';

const never = new Promise(() => {});

/** As react-native-screens freezes a screen. */
function Freeze({ isFrozen, children }: { isFrozen: boolean; children: ReactNode }) {
  if (isFrozen) throw never;
  return children;
}

interface ScreenProps {
  kind: (typeof SCREENS)[number];
  isHidden: boolean;
  Scope: ComponentType<{ defer?: boolean; children?: ReactNode }>;
  children: ReactNode;
}

/** A screen that goes out of sight in one of the ways that navigators have. */
export function Screen({ kind, isHidden, Scope, children }: ScreenProps) {
  if (kind === 'activity')
    return <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>;
  const inner = kind.startsWith('deferred') ? <Scope defer={isHidden}>{children}</Scope> : children;
  if (!/frozen/i.test(kind)) return inner;
  return (
    <Suspense>
      <Freeze isFrozen={isHidden}>{inner}</Freeze>
    </Suspense>
  );
}
