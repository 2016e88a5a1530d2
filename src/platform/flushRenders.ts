import { flushSync } from 'react-dom';

/** Makes a change, and has React DOM commit what it causes before returning. */
export const flushRenders = (change: () => void): void => flushSync(change);
