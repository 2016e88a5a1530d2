import type * as t from '@babel/types';

/** Why a colour is left as it is, and what the person can do. The keys are part of `--json`. */
export const REASONS = {
  computed:
    'The colour is computed from, or joined to, other text. Start from a token of useTheme().',
  compared:
    'The value is also compared, shown or used as a key, so it must not change. Map it to a token where it is painted.',
  state:
    'It is kept in state or a ref, where it would stay old after a switch. Keep what it stands for, and pick the token in the render.',
  data: 'It is part of data. Keep the name of a token there, and look it up in the render.',
  passedOn: 'It goes to code that may not paint it. If that does, pass a token of useTheme().',
  typedName:
    "The component's types name this string. Let the prop take any string, or map it to a token inside.",
  ownDarkMode:
    "It is picked by the app's own dark mode. Replace the whole condition with one token.",
  platformFile:
    'It is shared through a file that has a version for each platform. Convert the versions together.',
  css: 'It is in a CSS template. Give its library the theme, as docs/integrations.md shows for styled-components.',
  defaultProps: 'It is a default that is set outside the render. Move it into the component.',
  outsideRender:
    'It is used where no component renders. Move it into one, or read theming.getState().theme at that moment.',
  calledAsFunction:
    'Its component is called as a function, where a hook is not safe. Render it as an element.',
  classInUse:
    'Its class cannot be wrapped: it is extended, decorated, has no name, writes to its statics or has a prop called theme or styles.',
  classUpdates:
    'Its class has shouldComponentUpdate. Have that compare the props theme and styles too.',
  unboundMethod: 'Its method is passed on without `this`. Make it an arrow function.',
  identity:
    'It is in a constant that is compared or changed, so it cannot be rebuilt for each theme. Move the colour out.',
  unknownUsers:
    'It is in an export that a test or a file outside the folders uses, or whose uses cannot be followed. Name those folders too, or convert it by hand.',
  fixedToLight:
    'This is built from the light theme, because no component renders here. Move it into one.',
  uncoloredText:
    'This text has no colour, and cannot become the themed Text. Give its style a token.',
  statusBar: "The status bar's style is fixed. Pick it by isDark, from useTheme().",
} as const;

export type Reason = keyof typeof REASONS;

export interface Leftover {
  readonly node: t.Node;
  readonly reason: Reason;
}
