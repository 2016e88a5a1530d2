import { processColor } from 'react-native';

/** A colour as the number `0xrrggbbaa`, which React Native need not parse again for each view. */
export function parsedColor(color: unknown): unknown {
  const argb = typeof color === 'string' && processColor(color);
  return typeof argb === 'number' ? ((argb << 8) | (argb >>> 24)) >>> 0 : color;
}
