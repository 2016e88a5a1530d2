import type { Source } from '../model';
import type { Document } from '../read/reader';
import { readCss } from './css';
import { readFigmaRest } from './figmaRest';
import type { Context, Format } from './format';
import { readLooseFiles } from './looseFiles';
import { readMaterialBuilder } from './materialBuilder';
import { readResolver } from './resolver';
import { readTokensStudio } from './tokensStudio';

/** Each format is offered what those before it left. The last takes any JSON. */
const formats: readonly Format[] = [
  readCss,
  readMaterialBuilder,
  readFigmaRest,
  readResolver,
  readTokensStudio,
  readLooseFiles,
];

export function readSources(documents: readonly Document[], context: Context): Source[] {
  let left = documents;
  return formats.flatMap((format) => {
    const result = format(left, context);
    const used = new Set(result?.used);
    left = left.filter((document) => !used.has(document));
    return result?.source ?? [];
  });
}
