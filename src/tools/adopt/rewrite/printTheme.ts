// The theme's module: written whole the first time, and only added to after that.
import type * as t from '@babel/types';
import type { Decision } from '../decide/decide';
import type { Token } from '../decide/token';
import { ROLE_TITLES } from '../find/roles';
import { isTypeScriptFile } from '../read/parse';
import { SIGNATURE, type ThemeModule } from '../read/themeModule';
import { codeStyleOf, type CodeStyle } from './codeStyle';
import { createEdits } from './edits';
import { endOfLine, gapBefore } from './lines';

/** What the rewritten files may import, beside `light`, the types, `Text` and `TextInput`. */
const MEMBERS = [
  'ThemeProvider',
  'makeStyles',
  'setTheme',
  'toggleTheme',
  'useTheme',
  'useThemedStyles',
  'withStyles',
  'withTheme',
];

type Scheme = 'light' | 'dark';

function printNew(
  { tokens, standard, defaultText }: Decision,
  isTypeScript: boolean,
  style: CodeStyle,
) {
  const { quoted, braced, semicolon: end } = style;
  const nested = (lines: string[]) => lines.map((line) => style.step + line);
  const colorsIn = (scheme: Scheme) =>
    Object.entries(ROLE_TITLES).flatMap(([role, title]) => {
      const lines = tokens
        .filter((token) => token.role === role)
        .map((token) => `${token.name}: ${quoted(token[scheme])},`);
      return lines.length ? [`// ${title}`, ...lines] : [];
    });
  const textVariants = `textVariants: ${braced([`defaults: ${braced([`color: ${quoted(defaultText)}`])}`])},`;
  const theme = (scheme: Scheme) => [
    `export const ${scheme}${isTypeScript && scheme === 'dark' ? ': Theme' : ''} = {`,
    ...nested([
      `isDark: ${scheme === 'dark'},`,
      'colors: {',
      ...nested(colorsIn(scheme)),
      '},',
      ...(defaultText === 'text'
        ? []
        : ['// The token for text that is given no colour.', textVariants]),
    ]),
    `}${end}`,
    '',
  ];

  const roles = {
    background: standard.background,
    onBackground: standard.text,
    onSurface: standard.text,
    primary: standard.primary,
    outlineVariant: standard.border,
  };
  const hasOwnNames = Object.entries(standard).some(([name, token]) => name !== token);
  const mapping = Object.entries(roles).flatMap(([role, token]) =>
    token ? `${role}: colors.${token},` : [],
  );
  const options = [
    'light,',
    'dark,',
    ...(hasOwnNames
      ? [
          "// Which tokens Livery's bridges and components take for the main ones.",
          `standard: (${braced(['colors'])}) => ({`,
          ...nested(['colors: {', ...nested(mapping), '},']),
          '}),',
        ]
      : []),
  ];
  return [
    `// ${SIGNATURE}. Edit it freely: a later run only adds tokens.`,
    `import ${braced(['createTheming'])} from ${quoted('react-native-livery')}${end}`,
    `import ${braced(['createStyled'])} from ${quoted('react-native-livery/styled')}${end}`,
    '',
    ...theme('light'),
    ...theme('dark'),
    ...(isTypeScript
      ? [
          `export type Theme = typeof light${end}`,
          `export type ThemeColors = Theme[${quoted('colors')}]${end}`,
          '',
        ]
      : []),
    'export const theming = createTheming({',
    ...nested(options),
    `})${end}`,
    '',
    'export const {',
    ...nested(MEMBERS.map((name) => `${name},`)),
    `} = theming${end}`,
    `export const ${braced(['Text', 'TextInput'])} = createStyled(theming)${end}`,
    '',
  ].join(style.newline);
}

function addTokens(
  { module, lists }: NonNullable<ThemeModule['existing']>,
  tokens: readonly Token[],
) {
  const { text } = module;
  const style = codeStyleOf(module);
  const edits = createEdits(text, style.step, []);
  for (const [scheme, list] of Object.entries(lists) as [Scheme, t.ObjectExpression][]) {
    const last = list.properties.at(-1);
    const gap = last ? gapBefore(text, last.start!) : ' ';
    const entries = tokens
      .map((token) => `${gap}${token.name}: ${style.quoted(token[scheme])},`)
      .join('');
    const comma = last && /^\s*,/.exec(text.slice(last.end!, list.end!))?.[0];
    const end = last ? last.end! + (comma?.length ?? 0) : list.start! + 1;
    if (last && !comma) edits.after(end, ',');
    edits.after(endOfLine(text, end) ?? end, entries);
  }
  return edits.read({ start: 0, end: text.length });
}

/** The module's new text, unless it has all that it needs. */
export function printTheme(
  { file, existing }: ThemeModule,
  decision: Decision,
  style: CodeStyle,
): string | undefined {
  if (!existing) return printNew(decision, isTypeScriptFile(file), style);
  const added = decision.tokens.filter(({ isNew }) => isNew);
  return added.length ? addTokens(existing, added) : undefined;
}
