import { fail } from '../../../core/base/errors';
import { entriesOf } from '../../../core/themes/look';
import type { StandardTheme } from '../../../core/themes/standardTheme';
import { createMaterialTheme } from '../../../material/createMaterialTheme';
import { toRecipe, VARIANTS, type MaterialOptions } from '../../../material/options';
import { mapMembers } from '../../collections';
import { printString } from '../../tokens/output/literals';
import { Code, printModule } from '../../tokens/output/printModule';
import type { Arguments, Command } from '../command';
import { outputFlags, outputFor } from '../output';
import { PACKAGE } from '../ownPackage';

function optionsFrom(given: Arguments) {
  const harmonize = given.has('harmonize');
  const custom = given.pairs('custom-color').map(([name, color]) => [name, { color, harmonize }]);
  if (harmonize && !custom.length)
    fail('--harmonize applies to custom colours. Add --custom-color.');
  return {
    variant: given.text('variant')?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    contrastLevel: given.text('contrast-level'),
    fontFamily: given.text('font-family'),
    roundness: given.number('roundness'),
    surfaceTone: given.text('surface-tone'),
    seedAdjustments: {
      primary: { chroma: given.number('primary-chroma') },
      secondary: { chroma: given.number('secondary-chroma') },
    },
    customColors: Object.fromEntries(custom),
  } as MaterialOptions<string>;
}

/** The system's fonts differ by platform, so the module looks them up when it runs. */
function printMaterial(seed: string, options: MaterialOptions<string>): string {
  const palette = createMaterialTheme(seed, options);
  const system = 'standardPalette.light.fonts';
  const fonts = options.fontFamily
    ? `{ ...${system}, sans: ${printString(options.fontFamily)} }`
    : system;
  const fontFamily = new Code('fonts.sans');
  const typography = mapMembers(palette.light.typography, (style) => ({
    ...(style as object),
    fontFamily,
  }));
  const entries = entriesOf('default', palette).map(({ look, theme }) => ({
    look,
    theme: { ...(theme as StandardTheme), typography, fonts: new Code('fonts') },
  }));
  return printModule(entries, `from the Material seed ${toRecipe(seed).seed}`, {
    preamble: [`import { standardPalette } from '${PACKAGE}/standard';`, `const fonts = ${fonts};`],
  });
}

export const materialCommand: Command = {
  operands: "'<colour>'",
  summary: 'Make Material 3 light, dark and high-contrast themes from one colour.',
  flags: {
    ...outputFlags,
    variant: { value: '<name>', help: `${VARIANTS.join(', ').replace(/(.{40,}?), /, '$1,\n')}.` },
    'contrast-level': { value: '<level>', help: 'standard, medium or high.' },
    'font-family': { value: '<name>', help: "The font of the type styles. Default: the system's." },
    roundness: { value: '<scale>', help: "0 is square, and 1 is Material's shapes." },
    'surface-tone': { value: '<tone>', help: 'spec, or neutral for untinted surfaces.' },
    'primary-chroma': { value: '<chroma>', help: 'From 0, grey, to about 120.' },
    'secondary-chroma': { value: '<chroma>', help: 'The same for the secondary colour.' },
    'custom-color': {
      value: '<name>=<colour>',
      help: 'Add four roles for a colour. Can be repeated.',
    },
    harmonize: { help: "Turn the custom colours towards the seed's hue." },
  },
  examples: [
    "material '#006A6A' --out theme.ts",
    'material teal --variant vibrant --roundness 0.5 --font-family Inter',
    "material '#006A6A' --custom-color 'sale=#ff5722' --harmonize",
  ],
  run(given) {
    const [seed, ...extra] = given.operands;
    if (seed === undefined || extra.length) {
      fail("name one colour, in quotes, since a shell takes # for a comment: material '#006A6A'");
    }
    const output = outputFor(given);
    return output(
      printMaterial(/^[\da-f]{6}$/i.test(seed) ? `#${seed}` : seed, optionsFrom(given)),
    );
  },
};
