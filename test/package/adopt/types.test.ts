import { Linter } from 'eslint';
import hooks from 'eslint-plugin-react-hooks';
import fs from 'node:fs';
import path from 'node:path';
import { parser } from 'typescript-eslint';
import { appWith, PLAIN_APP } from '../../support/adopt';
import { compile, OLD_TYPES, scratch } from '../../support/compile';

const MORE = {
  'src/Counter.tsx': `import { Component } from 'react';
    import { StyleSheet, View } from 'react-native';
    import { shared } from './shared';
    const styles = StyleSheet.create({ odd: { borderColor: 'red' }, even: { flexDirection: 'row' } });
    export class Counter extends Component<{ kind: keyof typeof styles }> {
      constructor(props: { kind: 'odd' | 'even' }) { super(props); }
      reset() {}
      render() { return <View style={[shared.card, styles[this.props.kind]]} />; }
    }
    export class Bare extends Component {
      render() { return <View style={{ borderColor: 'red' }} />; }
    }`,
  'src/Uses.tsx': `import { useEffect, useRef } from 'react';
    import { Bare, Counter } from './Counter';
    import { View } from 'react-native';
    export function Uses() {
      const counter = useRef<Counter>(null);
      const view = useRef<{ setNativeProps(props: object): void }>(null);
      const tint = '#123456';
      useEffect(() => view.current?.setNativeProps({ tintColor: tint }), []);
      return <View onLayout={() => counter.current?.reset()}><Counter ref={counter} kind="odd" /><Bare /></View>;
    }`,
};

test('a converted app has no error from tsc or from the rules of hooks', () => {
  const folder = scratch('adoptedTypes/app');
  fs.rmSync(folder, { recursive: true, force: true });
  const app = appWith({ ...PLAIN_APP, ...MORE }, folder);
  expect(app.report('. --write').leftovers).toEqual([]);
  const sources = Object.keys(app.files()).filter((name) => /\.tsx?$/.test(name));

  const options = {
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    paths: { '@/*': ['./app/src/*'] },
  };
  const files = sources.map((name) => path.join(folder, name));
  expect(compile('adoptedTypes', files, options)).toBe('');
  expect(compile('adoptedTypes', files, { ...options, ...OLD_TYPES })).toBe('');

  const config = {
    files: ['**/*.ts', '**/*.tsx'],
    languageOptions: { parser },
    plugins: { hooks },
    rules: { 'hooks/rules-of-hooks': 2, 'hooks/exhaustive-deps': 2 },
  } as Linter.Config;
  expect(sources.flatMap((name) => new Linter().verify(app.read(name), config, name))).toEqual([]);
}, 120_000);
