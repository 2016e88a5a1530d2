import type { Context } from 'react';
import { sharedContext } from './context';

/** True inside a `TransitionHost`, which takes pictures of its children. */
export const picturedContext: () => Context<boolean> = /* @__PURE__ */ sharedContext(
  'pictured.1',
  false,
);
