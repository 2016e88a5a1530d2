declare module '@react-native/normalize-colors' {
  /** The colour as 0xRRGGBBAA, or `null` if React Native cannot read it. */
  export default function normalizeColor(color: string): number | null;
}
