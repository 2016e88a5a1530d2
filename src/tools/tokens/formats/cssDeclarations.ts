import type { Declaration } from 'postcss';
import type { Scheme } from '../../../core/themes/look';
import { checkExpansion } from '../limits';
import type { Token } from '../model';
import type { Document } from '../read/reader';
import { excerpt, plural, type Report } from '../report';
import { spaceOfChannels } from '../values/bareChannels';
import { withoutNegation, type Condition } from './cssConditions';
import type { Declared, Strength } from './cssDeclared';
import type { RootFontSize } from './cssRem';
import { placeOf, textOf } from './cssSyntax';
import { pickScheme, withVariables } from './cssValues';
import { walkSheets, type Position } from './cssWalk';
import type { Context } from './format';

export interface Declarations {
  /** In the order of the source. */
  readonly declared: readonly Declared[];
  /** Each `color-scheme` that names one scheme. */
  readonly schemes: readonly { condition: Condition; scheme: Scheme }[];
  readonly rootFontSizes: readonly RootFontSize[];
  readonly isTailwind3: boolean;
}

interface PassedOver {
  readonly id: string;
  readonly place: string;
  readonly rules: Position['rules'];
}

/** Another notation of the same value, for a wide screen or an old browser. */
const ALTERNATIVE = /^@media.*\(\s*(color-gamut|dynamic-range)\b|^@supports\s+not\b/is;

function strengthOf({ important }: Declaration, { rules, layer }: Position): Strength {
  const around = rules.find((rule) => /^@(theme|property) /.test(rule)) ?? '';
  const origin = !around
    ? 'rule'
    : around.startsWith('@property')
      ? 'property'
      : /\bdefault\b/.test(around)
        ? 'tailwind'
        : 'theme';
  return { origin, layer, isImportant: !!important };
}

/** Whether the rule is for the root in every look, as `html` is and `body` is not. */
const isOnRoot = ({ rules }: Position) =>
  /(^|,)\s*(html|:root)\s*(,|$)/.test(rules.at(-1) ?? '') &&
  rules.slice(0, -1).every((rule) => rule.startsWith('@layer '));

function notePassedOver(
  passedOver: readonly PassedOver[],
  declared: readonly Declared[],
  report: Report,
) {
  const known = new Set(declared.map(({ token }) => token.id));
  let alternatives = 0;
  for (const { id, place, rules } of passedOver) {
    if (known.has(id) && rules.some((rule) => ALTERNATIVE.test(rule))) alternatives++;
    else {
      const where = excerpt(rules.join(' ').replace(/\s+/g, ' '));
      report.skipped.add(id, `its value at ${place} is not read: ${where} selects no theme`);
    }
  }
  if (alternatives) {
    report.decisions.push(
      `Kept the plain value in place of ${plural(alternatives, 'alternative')} for wide-gamut screens or old browsers.`,
    );
  }
}

/** Every custom property in the sheets, and in the sheets that they import. */
export function readDeclarations(sheets: readonly Document[], context: Context): Declarations {
  const declared: Declared[] = [];
  const schemes: Declarations['schemes'][number][] = [];
  const rootFontSizes: RootFontSize[] = [];
  const passedOver: PassedOver[] = [];
  // All tokens share it, and it is known only at the end.
  const css: NonNullable<Token['css']> = { isOpenEnded: false };

  function declare(id: string, node: Declaration, at: Position) {
    const { file, conditions, rules, packageName } = at;
    // `--color-*: initial` clears Tailwind's own values.
    if (id.endsWith('*')) return;
    const place = placeOf(file, node);
    // A package's components have properties of their own, which the app's author can do nothing about.
    if (!conditions.length) return void (packageName || passedOver.push({ id, place, rules }));
    const strength = strengthOf(node, at);
    const isEnhancement = rules.some((rule) => rule.startsWith('@supports '));
    const path = [id.slice(2)];
    const colorPath = ['colors', id.replace(/^--(colou?rs?-|md-sys-color-)?(?=.)/, '')];
    // In @theme, `--x: var(--x)` only hands the page's own property to Tailwind.
    const isInTheme = strength.origin === 'theme' || strength.origin === 'tailwind';
    const nameOf = (name: string) => (isInTheme && name === id ? `${id} outside @theme` : name);
    const add = (condition: Condition, text: string) => {
      const token = { id, path, colorPath, file, css, value: withVariables(text, place, nameOf) };
      checkExpansion(
        declared.push({ ...strength, token, condition, place, text, isEnhancement, packageName }),
        file,
      );
    };
    const text = textOf(node, file);
    for (const condition of conditions.map(withoutNegation)) {
      add(condition, pickScheme(text, condition.scheme ?? 'light'));
      if (!condition.scheme && /\blight-dark\(/i.test(text))
        add({ ...condition, scheme: 'dark' }, pickScheme(text, 'dark'));
    }
  }

  const { importsFromOutside, isTailwind3 } = walkSheets(sheets, context, (node, at) => {
    const before = declared.length;
    const [, registered] = /^@property (--\S+)/.exec(at.rules.at(-1) ?? '') ?? [];
    const [, scheme] =
      /^(?:only )?(light|dark)(?: only)?$/.exec(node.value.replace(/["']/g, '')) ?? [];
    if (node.prop.startsWith('--')) declare(node.prop, node, at);
    else if (registered && node.prop === 'initial-value') declare(registered, node, at);
    else if (node.prop === 'font-size' && isOnRoot(at)) {
      rootFontSizes.push({
        ...strengthOf(node, at),
        text: node.value,
        place: placeOf(at.file, node),
      });
    } else if (scheme && node.prop === 'color-scheme') {
      for (const condition of at.conditions.map(withoutNegation))
        schemes.push({ condition, scheme: scheme as Scheme });
    }
    return declared.length > before;
  });

  Object.assign(css, {
    isOpenEnded: importsFromOutside,
    channels: spaceOfChannels(declared.map(({ text }) => text)),
  });
  notePassedOver(passedOver, declared, context.report);
  return { declared, schemes, rootFontSizes, isTailwind3 };
}
