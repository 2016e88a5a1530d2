import { useEffect, useState } from 'react';
import { makeMutable, type DerivedValue } from 'react-native-reanimated';
import { internalsOf } from '../core/store/internals';
import { useIsServerPass } from '../react/useIsServerPass';
import { shareableTheme } from './shareableTheme';

/** The nearest theme as a shared value, for worklets. A switch does not render the component. */
export function useSharedTheme<Theme>(theming: {
  getState(): { theme: Theme };
}): DerivedValue<Theme> {
  const scope = internalsOf(theming).useScope();
  // Hydration must repeat the animated styles that the server rendered.
  const moment = useIsServerPass() ? 'initial' : 'now';
  const [held] = useState(() => {
    const { theme } = scope[moment]().state;
    return { theme, shared: makeMutable(shareableTheme(theme)) };
  });

  useEffect(() => {
    function follow() {
      const { theme } = scope.now().state;
      // Compared here, because reading a shared value makes this thread wait for the UI thread.
      if (theme !== held.theme) held.shared.value = shareableTheme((held.theme = theme));
    }
    follow();
    return scope.store.snapshots.subscribe(follow);
  }, [scope, held]);

  return held.shared as unknown as DerivedValue<Theme>;
}
