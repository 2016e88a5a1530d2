import type { Source } from '../model';
import type { ImportOptions } from '../options';
import type { Document, Reader } from '../read/reader';
import type { Report } from '../report';

export interface Context {
  readonly reader: Reader;
  readonly report: Report;
  readonly options: ImportOptions;
}

/** Reads the documents that it recognises, and says which those were. */
export type Format = (
  documents: readonly Document[],
  context: Context,
) => { source: Source; used: readonly Document[] } | undefined;
