/**
 * A second route from token files to values, which shares no code with the importer. It only
 * respells tokens as CSS: the browser follows the aliases, does the sums and converts the colours.
 */
import fs from 'node:fs';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the shape comes from the input
export type Loose = any;

export const readJson = (file: string): Loose => JSON.parse(fs.readFileSync(file, 'utf8'));

const UNITS: Record<string, string> = { pixel: 'px', percent: '%', degree: 'deg', auto: '' };
const WEIGHTS: Record<string, number> = {
  light: 300,
  regular: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  extrabold: 800,
  black: 900,
};

export const weightOf = (text: string) =>
  WEIGHTS[text.toLowerCase().replace(/italic|[ -]/g, '')] ?? text;

/** Each token in the files, by its name. Later files win. */
export function tokensIn(files: readonly string[]): Map<string, Loose> {
  const walk = (node: Loose, path: string[]): [string, Loose][] => {
    if (!node || typeof node !== 'object') return [];
    if ('$value' in node || 'value' in node) {
      return [[path.join('.'), { ...node, keys: path, value: node.$value ?? node.value }]];
    }
    return Object.keys(node).flatMap((key) =>
      /^\$?extensions$/.test(key) ? [] : walk(node[key], [...path, key]),
    );
  };
  return new Map(files.flatMap((file) => walk(readJson(file), [])));
}

export function respell(tokens: ReadonlyMap<string, Loose>) {
  const names = new Map([...tokens.keys()].map((name, index) => [name, `--t${index}`]));
  const withAlpha = (color: string, alpha: unknown) =>
    alpha === undefined ? color : `rgb(from ${color} r g b / ${alpha})`;

  /** The value at the end of a chain of aliases. CSS has no way to point to an object. */
  const literal = (value: Loose): Loose =>
    /^\{[^{}]+\}$/.test(value) ? literal(tokens.get(value.slice(1, -1))?.value) : value;

  function css(value: Loose): string {
    if (value?.colorSpace)
      return `color(${value.colorSpace} ${value.components.join(' ')} / ${value.alpha ?? 1})`;
    if (value?.unit) return value.value + value.unit.replace('dp', 'px');
    return String(value)
      .replace(/rgba\( ?(\{.*\}|#\w+), ?(.*)\)/, (_, color, alpha) => withAlpha(color, alpha))
      .replace(
        /\{([^{}]+)\}/g,
        (_, name) => `var(${names.get(name) ?? names.get(`${name}.$root`)})`,
      );
  }

  function ownCss({ value, unit, alpha, $extensions }: Loose): string {
    const own = withAlpha(css(value) + (UNITS[unit] ?? unit ?? ''), alpha);
    const modify = literal($extensions?.['studio.tokens']?.modify);
    if (!modify) return own;
    const amount = `calc(${css(modify.value)})`;
    if (modify.type === 'alpha') return withAlpha(own, amount);
    const other = { lighten: 'white', darken: 'black' }[modify.type as string] ?? css(modify.color);
    return `color-mix(in ${modify.space}, ${own}, ${other} calc(${amount} * 100%))`;
  }

  const length = (value: Loose) => `length(${css(value ?? 0)})`;

  function shadow(value: Loose): string {
    const layers = [value].flat().map((layer) => {
      if (typeof layer === 'string') return css(layer);
      const { x, y, offsetX = x, offsetY = y, radius, blur = radius, spread } = layer;
      const isInset = layer.inset || (layer.type ?? layer.shadowType) === 'innerShadow';
      const color = `rgb(from ${css(layer.color)} r g b / ${layer.alpha ?? 'alpha'})`;
      return [isInset ? 'inset' : '', ...[offsetX, offsetY, blur, spread].map(length), color].join(
        ' ',
      );
    });
    return layers.join(', ');
  }

  /** For each key that a composite token may have in a theme, the CSS property and value to expect. */
  function partsOf(value: Loose): Record<string, [property: string, value: string]> {
    const relative = (part: Loose, isRatio: boolean) =>
      `relative(${css(part)} | ${css(value.fontSize)} | ${isRatio})`;
    const sides = (prefix: string, suffix: string, ...keys: string[]) =>
      keys.map((key) => [
        prefix + key[0]!.toUpperCase() + key.slice(1) + suffix,
        ['number', css(value[key])],
      ]);
    const { x1 = 0.25, y1 = 0.1, x2 = 0.25, y2 = 1 } = value.easingFunction ?? {};
    const weight = String(literal(value.fontWeight));
    return {
      fontFamily: ['family', css(value.fontFamily)],
      fontSize: ['number', css(value.fontSize)],
      fontWeight: ['number', String(weightOf(weight))],
      fontStyle: ['text', /italic/i.test(weight) ? 'italic' : value.fontStyle],
      lineHeight: ['number', relative(value.lineHeight, true)],
      letterSpacing: ['number', relative(value.letterSpacing, false)],
      textTransform: ['text', css(value.textCase)],
      textDecorationLine: ['text', css(value.textDecoration)],
      borderColor: ['color', css(value.color)],
      borderWidth: ['number', css(value.width ?? value.weight)],
      borderStyle: ['text', value.style ?? (value.dashPattern?.[0] ? 'dashed' : 'solid')],
      duration: ['number', `${value.duration}s`],
      delay: ['number', '0'],
      timingFunction: ['text', [x1, y1, x2, y2].join()],
      ...Object.fromEntries([
        ...sides('padding', '', 'top', 'right', 'bottom', 'left'),
        ...sides('border', 'Radius', 'topLeft', 'topRight', 'bottomLeft', 'bottomRight'),
      ]),
    };
  }

  const declarations = [...tokens].map(([name, token]): [string, string] => [
    names.get(name)!,
    ownCss(token),
  ]);
  return { declarations, css, literal, shadow, partsOf };
}
