export type Tokens = Record<string, unknown>;

/** The deepest nesting that a theme or a patch may have. */
export const MAX_DEPTH = 64;

export const hasOwn = (object: object, key: string): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

export const mapValues = <From, To>(
  object: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** A number that stands for a text. */
export const hashOf = (text: string): number =>
  [...text].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 1679609, 0);

/** A text in letters, digits, dashes and underscores alone. Different texts stay different. */
export const toSafeName = (text: string): string =>
  text.replace(/[^a-z\d-]/gi, (one) => `_${one.charCodeAt(0)}_`);

/** An object literal or parsed JSON, from any realm: no instance, element or shared value. */
export function isPlain(value: unknown): value is Tokens {
  if (!value || typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    !(prototype && Object.getPrototypeOf(prototype)) &&
    !('$$typeof' in value || '_isReanimatedSharedValue' in value)
  );
}

/** The result of `PlatformColor` or `DynamicColorIOS`, told by shape: a group may share its key. */
export function isNativeColor(value: unknown): boolean {
  if (!isPlain(value)) return false;
  const { semantic, resource_paths, dynamic } = value;
  const keysOf = (object: Tokens) => Object.keys(object).sort().join();
  return (
    (isPlain(dynamic)
      ? /^dark,(highContrastDark,)?(highContrastLight,)?light$/.test(keysOf(dynamic)) &&
        !isGroup(dynamic.light)
      : Array.isArray(semantic ?? resource_paths)) &&
    Object.keys(value).length === ('fallback' in value ? 2 : 1)
  );
}

/** An object that holds tokens, as opposed to being one. */
export const isGroup = (value: unknown): value is Tokens => isPlain(value) && !isNativeColor(value);

/** Compares plain objects and arrays by content, and everything else by identity. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const isAlike = Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b);
  if (!isAlike || depth > MAX_DEPTH) return false;
  const keys = Object.keys(a as Tokens);
  return (
    keys.length === Object.keys(b as Tokens).length &&
    keys.every(
      (key) =>
        hasOwn(b as Tokens, key) && isEqual((a as Tokens)[key], (b as Tokens)[key], depth + 1),
    )
  );
}
