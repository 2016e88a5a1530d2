// Node prints no page, and an app for phones alone has no React DOM to load.
export const flushRenders = (change: () => void): void => change();
