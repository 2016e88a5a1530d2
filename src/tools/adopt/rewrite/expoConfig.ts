// Expo and iOS tell an app that the OS is light, unless the app says that it can be dark.
import { applyEdits, modify, parse } from 'jsonc-parser';
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../importPaths';
import type { App } from '../read/model';

const KEY = 'userInterfaceStyle';

function plistsThatForceLight(root: string) {
  const ios = path.join(root, 'ios');
  const files = fs.existsSync(ios)
    ? fs.readdirSync(ios).map((folder) => `ios/${folder}/Info.plist`)
    : [];
  return files.filter(
    (file) =>
      isFile(path.join(root, file)) &&
      /UIUserInterfaceStyle<\/key>\s*<string>Light/i.test(
        fs.readFileSync(path.join(root, file), 'utf8'),
      ),
  );
}

/** The new text of app.json, if it needs one. What cannot be set goes to `nextSteps`. */
export function allowDarkMode(
  { root, dependencies, modules }: App,
  nextSteps: string[],
): Map<string, string> {
  for (const plist of plistsThatForceLight(root))
    nextSteps.push(`Remove UIUserInterfaceStyle from ${plist}.`);
  const file = path.join(root, 'app.json');
  const before = isFile(file) ? fs.readFileSync(file, 'utf8') : '';
  const errors: [] = [];
  const config = parse(before.replace(/^\ufeff/, ''), errors, { allowTrailingComma: true })?.expo;
  if (!config && !dependencies.expo) return new Map();
  if (!dependencies['expo-system-ui'])
    nextSteps.push('Run npx expo install expo-system-ui, which Android needs to follow the OS.');

  const script = modules.find(
    (module) =>
      path.dirname(module.file) === root && /^app\.config\./.test(path.basename(module.file)),
  );
  const isSetInScript = script?.text.includes(KEY);
  const isEditable = !errors.length && typeof config === 'object' && config?.[KEY] !== 'dark';
  if (
    script
      ? !/userInterfaceStyle['"]?: ['"]automatic/.test(script.text) &&
        (isSetInScript || !isEditable)
      : !isEditable
  ) {
    nextSteps.push(`Set ${KEY} to "automatic" in ${path.basename(script?.file ?? file)}.`);
  }
  if (!isEditable) return new Map();

  const paths = [
    [],
    ...['ios', 'android'].filter((os) => config[os]?.[KEY] === 'light').map((os) => [os]),
  ];
  const step = /^[ \t]+/m.exec(before)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !step.includes('\t'), tabSize: step.length };
  // First in its object, because the line before a new one is formatted anew.
  const options = { formattingOptions, getInsertionIndex: () => 0 };
  const after = paths.reduce(
    (text, inside) =>
      applyEdits(
        text,
        modify(text, ['expo', ...inside, KEY], 'automatic', config[KEY] ? {} : options),
      ),
    before,
  );
  return new Map(after === before ? [] : [[file, after]]);
}
