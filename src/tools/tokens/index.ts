export { importTokens, type ImportResult } from './importTokens';
export type { ImportOptions } from './options';
export type { ImportedTheme } from './output/toOptions';
export type { TokenNote } from './report';
