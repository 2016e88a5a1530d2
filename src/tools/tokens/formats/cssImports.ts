// What an `@import` names, and which of an imported package's properties belong in the theme.
import fs from 'node:fs';
import path from 'node:path';
import type { AtRule } from 'postcss';
import { groupBy } from '../../collections';
import { findPackageSheet, packageNameOf } from '../read/packages';
import { isUrl } from '../read/reader';
import { readColor } from '../values/color';
import { wrapBareChannels } from '../values/bareChannels';
import type { Declared } from './cssDeclared';

export interface Import {
  readonly address: string;
  /** Whether it is a file beside the sheet, and not a package or a URL. */
  readonly isLocal: boolean;
  /** What to open. Absent for a URL, and for a package that is not installed. */
  readonly file?: string;
  /** The name in `layer(…)`, which is empty for a bare `layer`. */
  readonly layer?: string;
  readonly media: string;
}

const IMPORT = /^(?:url\(\s*)?["']?([^"')]+)["']?\s*\)?(.*)/s;
/** What may follow the address and is no media query. Most of it is Tailwind's. */
const OPTIONS =
  /\b(layer|source|theme|prefix|supports|important|reference)\b(\((?:[^()]|\([^()]*\))*\))?/g;

export function readImportRule({ params }: AtRule, from: string): Import {
  const [, address = '', rest = ''] = IMPORT.exec(params) ?? [];
  const isBeside = (name: string) => fs.existsSync(path.join(path.dirname(from), name));
  const mayBeBeside =
    /^[\w-]+\.css$/.test(address) || (/^\w[\w./-]*\.css$/.test(address) && isBeside(address));
  const inPackage =
    isUrl(address) || (mayBeBeside && isBeside(address))
      ? undefined
      : findPackageSheet(address, from);
  const isLocal = /^\.\.?\//.test(address) || (mayBeBeside && !inPackage);
  const own = !address.endsWith('.css') && isBeside(`${address}.css`) ? `${address}.css` : address;
  const layer = /\blayer\b(?:\(([^)]*)\))?/.exec(rest);
  return {
    address,
    isLocal,
    file: isLocal ? own : inPackage && path.relative(path.dirname(from), inPackage),
    layer: layer ? (layer[1] ?? '') : undefined,
    media: rest.replace(OPTIONS, '').trim(),
  };
}

/** Why an import that has no file is not read, and what to do. */
export function whyUnread({ address }: Import): string {
  const name = !isUrl(address) && packageNameOf(address);
  if (!name)
    return 'is not followed: nothing is ever fetched. If it has tokens, save it, and import it by a relative path';
  const file = address.endsWith('.css')
    ? address
    : `${address}${address === name ? '/index' : ''}.css`;
  return `is not installed, so what it defines is missing. Install ${name}, or add its file ${file} to the input`;
}

/**
 * Tailwind's hundreds of defaults, and a package with no colour, such as one of animations, only answer
 * `var()`. A property that the theme sets in any look keeps its place, so that the other looks have it too.
 */
export function withoutPackageDefaults(declared: readonly Declared[]): Declared[] {
  const isColor = ({ text, token }: Declared) => !!readColor(wrapBareChannels(text, token));
  const wanted = new Set<string>();
  for (const [name, all] of groupBy(declared, (one) => one.packageName)) {
    const own = all.filter(({ origin }) => origin !== 'tailwind');
    if (!name || own.some(isColor)) for (const { token } of own) wanted.add(token.id);
  }
  if (!wanted.size) return [...declared];
  return declared.map((one) =>
    wanted.has(one.token.id) ? one : { ...one, token: { ...one.token, path: [] } },
  );
}
