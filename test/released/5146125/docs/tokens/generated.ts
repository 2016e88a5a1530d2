// generated.ts
// (a shortened sample of what the command writes)
export const light = { colors: { background: '#ffffff', foreground: '#0a0a0a' }, radius: 10 };
export type Theme = typeof light;
export const dark: Theme = { colors: { background: '#0a0a0a', foreground: '#fafafa' }, radius: 10 };
export default { light, dark };
