import fs from 'node:fs';
import path from 'node:path';
import { copyInto } from './workshop.mjs';

const roles = {
  text: 'onSurface',
  textSecondary: 'onSurfaceVariant',
  backgroundElement: 'surfaceContainer',
  backgroundSelected: 'surfaceContainerHighest',
};
const variants = {
  title: 'variant="displayLarge"',
  subtitle: 'variant="headlineLarge"',
  small: 'variant="bodyMedium"',
  smallBold: 'variant="labelLarge"',
  link: 'variant="bodySmall"',
  linkPrimary: 'variant="bodySmall" color="#3c87f7"',
};

const toRoles = (text) => text.replace(/(?<=['"])\w+(?=['"])/g, (name) => roles[name] ?? name);

function textProps(props) {
  const moved = props.replace(/themeColor=("\w+"|{.*?})/, (_, value) => `color=${toRoles(value)}`);
  if (!moved.includes('type="code"'))
    return moved.replace(/type="(\w+)"/, (_, name) => variants[name]);
  const style = /style={(.*?)}/.exec(moved);
  return moved
    .replace(style?.[0], '')
    .replace('type="code"', `style={[code, ${style?.[1] ?? ''}]}`);
}

const viewProps = (props) =>
  /\btype=/.test(props)
    ? props.replace(/\btype=("\w+"|{.*?})/, (_, value) => `background=${toRoles(value)}`)
    : `${props} background="background"`;

function migrate(source) {
  const code = source
    .replace(/^import .*(themed-text|themed-view|use-theme)';\n/gm, '')
    .replace(/^import { useColorScheme } from 'react-native';\n|useColorScheme, /gm, '')
    .replace(/= useColorScheme\(\)/, '= useThemeState((state) => state.scheme)')
    .replace("scheme === 'unspecified' ? 'light' : scheme", 'scheme')
    .replace(' themeColor="textSecondary">{hint}', '>{hint}')
    .replace(/<ThemedText([^>]*)>/g, (_, props) => `<Text${textProps(props)}>`)
    .replace(/<ThemedView([^>]*)>/g, (_, props) => `<Surface${viewProps(props)}>`)
    .replaceAll('</ThemedText>', '</Text>')
    .replaceAll('</ThemedView>', '</Surface>');
  return code === source
    ? source
    : `import { Text, View as Surface } from 'react-native-livery/ui';
import { code, useTheme, useThemeState } from '@/theme';\n${code}`;
}

/** The steps of docs/migrating.md, done to Expo's default template. */
export function migrateExpoTemplate(app) {
  const src = path.join(app, 'src');
  for (const name of ['hooks', 'components/themed-text.tsx', 'components/themed-view.tsx']) {
    fs.rmSync(path.join(src, name), { recursive: true });
  }
  for (const name of fs
    .readdirSync(src, { recursive: true })
    .filter((one) => one.endsWith('.tsx'))) {
    const file = path.join(src, name);
    fs.writeFileSync(file, migrate(fs.readFileSync(file, 'utf8')));
  }
  copyInto(src, {
    'theme.ts': 'fresh/files/expoTheme.ts',
    'app/_layout.tsx': 'fresh/files/expoLayout.tsx',
  });
}
