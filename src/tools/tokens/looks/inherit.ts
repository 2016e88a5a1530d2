import { fail } from '../../../core/base/errors';
import { obtain } from '../../collections';
import { checkDepth, checkExpansion } from '../limits';
import { Reference, type Extension, type Token } from '../model';
import { SKIP_BROKEN_HINT } from '../options';

interface Group {
  readonly children: Map<string, Group>;
  token?: Token;
  extension?: Extension;
}

/** A group with all that it inherits. Inherited parts are shared, so `size` is cheap to know. */
interface Expanded {
  readonly children: ReadonlyMap<string, Expanded>;
  readonly token?: Token;
  readonly size: number;
  readonly depth: number;
}

/** Hears of a reference to a missing group or token, which is otherwise an error. */
export type OnMissing = (id: string, problem: string) => void;

const idOf = (path: readonly string[]) => path.join('.');

function buildTree(tokens: Iterable<Token>, extensions: readonly Extension[]): Group {
  const root: Group = { children: new Map() };
  const at = (path: readonly string[]) =>
    path.reduce((group, key) => obtain(group.children, key, () => ({ children: new Map() })), root);
  for (const token of tokens) if (!token.css && token.path.length) at(token.path).token = token;
  for (const extension of extensions) at(extension.path).extension = extension;
  return root;
}

/** Adds to `tokens` what each group gets through `$extends`, and each token that is a `$ref`. */
export function inherit(
  tokens: Map<string, Token>,
  extensions: readonly Extension[],
  onMissing?: OnMissing,
): void {
  const root = buildTree(tokens.values(), extensions);
  const expanded = new Map<Group, Expanded>();
  const open = new Set<Group>();
  const chain: string[] = [];
  let { file } = extensions[0]!;
  let work = 0;

  function measure(children: Map<string, Expanded>, token?: Token): Expanded {
    let [size, depth] = [token ? 1 : 0, 0];
    for (const child of children.values()) {
      size += child.size || 1;
      depth = Math.max(depth, child.depth + 1);
    }
    checkExpansion(size, file);
    checkDepth(depth, file);
    return { children, token, size, depth };
  }

  function merge(base: Expanded, own: Expanded): Expanded {
    checkExpansion((work += base.children.size + 1), file);
    const children = new Map(base.children);
    for (const [key, child] of own.children) {
      children.set(key, children.has(key) ? merge(children.get(key)!, child) : child);
    }
    const token = own.token && { ...own.token, type: own.token.type ?? base.token?.type };
    return measure(children, token ?? (own.children.size ? undefined : base.token));
  }

  /** A name may hold dots, and its target may be inherited itself. */
  function find(group: Group, name: string): Expanded | undefined {
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
      const child = group.children.get(name.slice(0, end));
      if (!child) continue;
      if (end === name.length) return expand(child);
      const rest = name.slice(end + 1);
      if (!child.extension || open.has(child)) return find(child, rest);
      return rest
        .split('.')
        .reduce<Expanded | undefined>((at, key) => at?.children.get(key), expand(child));
    }
    return undefined;
  }

  function expand(group: Group): Expanded {
    if (open.has(group))
      fail(
        `${file}: circular reference: ${[...new Set(chain.slice(0, -1)), chain.at(-1)].join(' → ')}.`,
      );
    return obtain(expanded, group, () => {
      open.add(group);
      const children = new Map([...group.children].map(([key, child]) => [key, expand(child)]));
      let result = measure(children, group.token);
      if (group.extension) {
        const { path, target } = group.extension;
        file = group.extension.file;
        chain.push(idOf(path), target);
        checkDepth(chain.length / 2, file);
        const base = find(root, target);
        if (base) result = merge(base, result);
        else {
          const problem = `missing reference: ${[...new Set(chain)].join(' → ')}, which does not exist`;
          if (onMissing) onMissing(idOf(path), problem);
          else fail(`${file}: ${problem}. ${SKIP_BROKEN_HINT}`);
        }
        chain.length -= 2;
      }
      open.delete(group);
      return result;
    });
  }

  function add({ children, token }: Expanded, path: string[]) {
    const id = idOf(path);
    if (token?.id === id) tokens.set(id, token);
    else if (token)
      tokens.set(id, {
        id,
        path,
        file: token.file,
        type: token.type,
        value: new Reference(token.id),
      });
    for (const [key, child] of children) add(child, [...path, key]);
  }

  add(expand(root), []);
}
