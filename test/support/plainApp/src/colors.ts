export const Colors = {
  brand: '#1f6f50',
  danger: '#b3261e',
  white: '#ffffff',
  grey: { line: '#dfe3e6', note: '#5f6b73' },
};
