import { fail } from '../base/errors';
import { isPlain, MAX_DEPTH, type Tokens } from '../base/values';

/**
 * Finds the objects inside `root` that refer to themselves, which a walk must treat as single
 * tokens. Throws where the nesting is too deep. `onKey` hears of every key, with its path.
 */
export function findCycles(root: object, onKey?: (path: string[]) => void): Set<unknown> {
  const cycles = new Set<unknown>();
  const ancestors: unknown[] = [];
  const path: string[] = [];
  // An object that is shared many times is walked again only when it is met further down.
  const depths = new Map<unknown, number>();
  const visit = (node: unknown) => {
    if (!isPlain(node) && !Array.isArray(node)) return;
    if (ancestors.includes(node)) return void cycles.add(node);
    if (path.length <= (depths.get(node) ?? -1)) return;
    if (path.length >= MAX_DEPTH) {
      fail(`"${path.slice(0, 4).join('.')}…" nests past ${MAX_DEPTH} levels. Flatten it.`);
    }
    depths.set(node, path.length);
    ancestors.push(node);
    for (const key of Object.keys(node)) {
      path.push(key);
      onKey?.(path);
      visit((node as Tokens)[key]);
      path.pop();
    }
    ancestors.pop();
  };
  visit(root);
  return cycles;
}
