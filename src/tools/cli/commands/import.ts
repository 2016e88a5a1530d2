import { fail } from '../../../core/base/errors';
import type { Command } from '../command';
import { outputFlags, outputFor } from '../output';
import { importOperands, tokenFlags } from '../tokenInput';
import { watch } from '../watch';

export const importCommand: Command = {
  operands: '<file or folder>...',
  summary: 'Make a theme from DTCG, Figma, Tokens Studio, Material or CSS tokens.',
  flags: {
    ...outputFlags,
    watch: { help: 'Write --out again whenever the tokens change.' },
    ...tokenFlags,
  },
  examples: [
    'import tokens.json --out theme.ts',
    'import global.css --out theme.ts --watch',
    'import tokens/ --pick device=tablet --out theme.ts --check',
    'import figma/ --light Paper --dark Ink',
  ],
  run(given) {
    if (!given.operands.length) fail('name a file or folder of tokens, as in: import tokens.json');
    if (given.has('watch') && given.has('check'))
      fail('--check writes nothing and --watch keeps writing. Drop one.');
    const output = outputFor(given);
    const build = (onOpen?: (file: string) => void) => output(importOperands(given, onOpen).code);
    return given.has('watch') ? watch(given.operands, build) : build();
  },
};
