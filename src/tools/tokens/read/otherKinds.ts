// Files that hold colours but are not read. A refusal says what the file is, and what to do.

const AS_JSON = 'as JSON, such as { "light": { "background": "#ffffff" }, "dark": { … } }';

const KINDS: readonly (readonly [name: RegExp, refusal: string])[] = [
  [
    /(^|[\\/])tailwind\.config\.\w+$/,
    "is Tailwind's configuration, which is code and is never run. Pass the CSS file that defines its variables, or import its theme.extend.colors in your own theme.",
  ],
  [
    /\.[cm]?[jt]sx?$/i,
    `is code, which is never run. Pass its objects straight to createTheming, or save them ${AS_JSON}.`,
  ],
  [
    /\.xml$/i,
    `is XML, as Android's colour resources are, which is not read. Export the tokens from your design tool, or write the colours ${AS_JSON}.`,
  ],
  [
    /\.(xcassets|colorset)([\\/]|$)/i,
    `is an Xcode asset catalogue, or a part of one, which is not read. Export the tokens from your design tool, or write the colours ${AS_JSON}.`,
  ],
];

/** The message for a file or folder whose name shows that it is of another kind. */
export function refusalOf(file: string): string | undefined {
  const refusal = KINDS.find(([name]) => name.test(file))?.[1];
  return refusal && `${file} ${refusal}`;
}
