import path from 'node:path';
import { fail, quote } from '../../../core/base/errors';
import { isObject, obtain, toArray } from '../../collections';
import { checkDepth, checkExpansion } from '../limits';
import type { Axis, Choice, TokenSet } from '../model';
import type { Document } from '../read/reader';
import type { Context, Format } from './format';
import { followPointer, isPointer, keysOfPointer } from './pointers';
import { readTokenTree } from './tokenTree';
import { noteOtherFields } from './unreadFields';

type Node = Record<string, unknown>;
type Step = (choice: Choice) => readonly TokenSet[];

function readSteps(resolver: Document, context: Context): { axes: Axis[]; steps: Step[] } {
  const { file, json } = resolver;
  const axes = new Map<unknown, Axis>();
  const read = new Map<Node, TokenSet[]>();
  const reached = new Set<unknown>();
  const { skipped } = context.report;

  function follow(item: unknown, from: Document, chain: string[]) {
    let [node, document] = [item, from];
    while (isPointer(node)) {
      const { $ref, ...overrides } = node;
      const link = document === resolver ? $ref : `${$ref} in ${document.file}`;
      if (chain.includes(link)) fail(`${file}: circular $ref: ${[...chain, link].join(' → ')}.`);
      chain = [...chain, link];
      checkDepth(chain.length, file);
      const found = followPointer($ref, document, context.reader);
      reached.add(found.target);
      const isOverridden = isObject(found.target) && Object.keys(overrides).length > 0;
      node = isOverridden ? { ...(found.target as Node), ...overrides } : found.target;
      document = found.document;
    }
    if (!isObject(node)) fail(`${file}: ${quote(node)} is not a set, a modifier or a $ref to one.`);
    return { node, document, chain };
  }

  function setsOf(sources: unknown, from: Document, chain: string[]): TokenSet[] {
    let count = 0;
    return toArray(sources).flatMap((source) => {
      const { node, document, chain: longer } = follow(source, from, chain);
      const sets = obtain(read, node, () => {
        if (!Array.isArray(node.sources)) return [readTokenTree(node, document, context)];
        noteOtherFields(longer.at(-1) ?? file, node, ['sources'], skipped);
        return setsOf(node.sources, document, longer);
      });
      for (const { tokens } of sets) count += tokens.length || 1;
      checkExpansion(count, file);
      return sets;
    });
  }

  const steps = (json!.resolutionOrder as unknown[]).map((item): Step => {
    const { node, document, chain } = follow(item, resolver, []);
    if (!isObject(node.contexts)) {
      const sets = setsOf(item, resolver, []);
      return () => sets;
    }
    const name = String(node.name ?? keysOfPointer(chain[0] ?? '').at(-1) ?? 'mode');
    noteOtherFields(name, node, ['contexts', 'default'], skipped);
    const contexts = Object.entries(node.contexts);
    const byMode = new Map(contexts.map(([mode, list]) => [mode, setsOf(list, document, chain)]));
    const modes = [...byMode.keys()];
    const defaultMode = node.default as string | undefined;
    if (!modes.length) fail(`${file}: the modifier ${quote(name)} has no contexts.`);
    if (defaultMode !== undefined && !byMode.has(defaultMode)) {
      const valid = modes.map(quote).join(', ');
      fail(`${file}: the default of ${quote(name)} is ${quote(defaultMode)}. Use one of ${valid}.`);
    }
    const axis = obtain(axes, node.contexts, () => ({ name, modes, defaultMode }));
    return (choice) => byMode.get(choice.get(axis)!)!;
  });

  const lists = ['sets', 'modifiers'];
  const pointedTo = Object.keys(json!).filter((key) => reached.has(json![key]));
  noteOtherFields(file, json!, ['resolutionOrder', '$defs', ...lists, ...pointedTo], skipped);
  for (const list of lists) {
    for (const [name, item] of Object.entries(isObject(json![list]) ? json![list] : {})) {
      if (!reached.has(item)) skipped.add(`${list}.${name}`, 'resolutionOrder does not lead to it');
    }
  }
  return { axes: [...axes.values()], steps };
}

/** A DTCG resolver file, which lists its own sets and axes. */
export const readResolver: Format = (documents, context) => {
  const resolvers = documents.filter(({ json }) => Array.isArray(json?.resolutionOrder));
  const [resolver] = resolvers;
  if (!resolver) return undefined;
  if (resolvers.length > 1) {
    const names = resolvers.map(({ file }) => file).join(', ');
    fail(`each resolver file is a design system of its own. Pass one of: ${names}.`);
  }
  const followed = new Set([resolver]);
  const follow = (address: string, from: string) => {
    const document = context.reader.follow(address, from);
    followed.add(document);
    return document;
  };
  const { axes, steps } = readSteps(resolver, {
    ...context,
    reader: { ...context.reader, follow },
  });
  for (const { file } of documents.filter((document) => !followed.has(document))) {
    context.report.skipped.add(file, `${path.basename(resolver.file)} does not refer to it`);
  }
  const sets = (choice: Choice) => steps.flatMap((step) => step(choice));
  return { source: { format: 'DTCG resolver', axes, sets }, used: documents };
};
