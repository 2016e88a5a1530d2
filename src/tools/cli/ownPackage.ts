import { createRequire } from 'node:module';

export const PACKAGE = 'react-native-livery';

/** The path of this package's manifest, wherever it is installed. */
export const manifestPath = (): string =>
  createRequire(__filename).resolve(`${PACKAGE}/package.json`);

export const readManifest = (): {
  version: string;
  exports: Record<string, { 'react-native'?: { default: string } }>;
} => createRequire(__filename)(manifestPath());
