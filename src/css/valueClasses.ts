// react-native-web keeps every rule that it is given, for good, and on a server in every later
// page. So a value that must not stay is split in two. react-native-web gets a rule with no value in
// it, `width: var(--lv-width)`, which combines with other classes as any of its own does. A second
// class on the element, Livery's, sets that custom property, and its rule can come and go.

export interface ValueClass {
  readonly name: string;
  readonly rule: string;
}

/** About 60 bits, as two values that shared a name would show each other's. */
export function nameFor(text: string): string {
  let [a, b] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x9e3779b1) ^ (b >>> 15);
    b = Math.imul(b ^ a, 0x85ebca6b) ^ (a >>> 13);
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36);
}

export const readValue = (property: string): string => `var(--lv-${property})`;

export function valueClass(property: string, value: string): ValueClass {
  const declaration = `--lv-${property}:${value}`;
  const name = `lv--${nameFor(declaration)}`;
  return { name, rule: `.${name}{${declaration}}` };
}

/** A server prints the rules after the elements, which stay hidden until the browser meets `selector`. */
export const hideUntil = (selector: string): string =>
  `:root:not(:has(${selector})) [class*=lv--]{visibility:hidden}`;
