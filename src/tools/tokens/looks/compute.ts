import { obtain } from '../../collections';
import { checkExpansion } from '../limits';
import type { Choice, Source, Token, TokenSet } from '../model';
import type { TokenNote } from '../report';
import { attempt, Unusable, type Conversion } from '../values/conversion';
import { convert } from '../values/convert';
import { readQuantity } from '../values/numbers';
import { inherit, type OnMissing } from './inherit';
import { createResolver, describeChain, type Resolved } from './resolve';

/** A token as one look has it. */
export interface Entry {
  readonly token: Token;
  /** Absent if React Native cannot use it. */
  readonly value?: unknown;
  readonly isColor?: boolean;
  readonly skipped?: readonly TokenNote[];
  readonly warnings?: readonly TokenNote[];
  readonly resolved: Resolved;
}

export type Compute = (choice: Choice) => readonly Entry[];

/** A style sheet can leave a name to a sheet that it imports, or to a font loader. */
export const isFatal = ({ token, resolved: { broken } }: Entry): boolean =>
  !!broken &&
  (broken.fault === 'circular' ||
    !token.css ||
    !(token.css.isOpenEnded || token.id.includes('font')));

function layer(sets: readonly TokenSet[], onMissing?: OnMissing): Map<string, Token> {
  const tokens = new Map<string, Token>();
  // A set that is listed twice counts where it comes last.
  const distinct = [...new Set([...sets].reverse())].reverse();
  for (const set of distinct) for (const token of set.tokens) tokens.set(token.id, token);
  checkExpansion(tokens.size, distinct[0]?.tokens[0]?.file ?? 'the input');
  const extensions = distinct.flatMap((set) => set.extensions ?? []);
  if (extensions.length) inherit(tokens, extensions, onMissing);
  return tokens;
}

function toEntry(token: Token, resolved: Resolved, rem: number, fontSize?: number): Entry {
  const { id } = token;
  const { value, type, broken, unusable, misfit } = resolved;
  if (broken) return { token, resolved };
  let skipped: TokenNote[] | undefined = misfit ? [{ path: id, reason: misfit }] : undefined;
  let warnings: TokenNote[] | undefined;
  const conversion: Conversion = {
    rem,
    pt: token.css ? 4 / 3 : 1,
    skip: (part, reason) => void (skipped ??= []).push({ path: `${id}.${part}`, reason }),
    warn: (reason) => void (warnings ??= []).push({ path: id, reason }),
  };
  const result = unusable ?? attempt(() => convert(value, type, token, conversion, fontSize));
  if (result instanceof Unusable)
    return { token, resolved, skipped: [{ path: id, reason: result.reason }] };
  return { token, resolved, value: result.value, isColor: result.isColor, skipped, warnings };
}

/** The font size that a relative line height or letter spacing belongs to. */
function fontSizeOf(
  { id, path, css }: Token,
  tokens: ReadonlyMap<string, Token>,
): Token | undefined {
  // Tailwind ties `--text-xl--line-height` to `--text-xl`.
  if (css)
    return id.lastIndexOf('--') > 0 ? tokens.get(id.slice(0, id.lastIndexOf('--'))) : undefined;
  const key = path.at(-1)!;
  if (!/^(line.?height|letter.?spacing)$/i.test(key)) return undefined;
  const group = id.slice(0, -key.length);
  return tokens.get(`${group}fontSize`) ?? tokens.get(`${group}font-size`);
}

/** Returns the function that gives every token's final value for a choice of modes. */
export function createCompute(
  sources: readonly Source[],
  rem: number,
  onMissing?: OnMissing,
): Compute {
  const units = { rem, pt: 1 };
  const byChoice = new Map<string, readonly Entry[]>();
  const latest = new Map<Token, Entry>();

  function compute(choice: Choice): Entry[] {
    const tokens = layer(
      sources.flatMap((source) => source.sets(choice)),
      onMissing,
    );
    const resolve = createResolver(tokens, units);
    const entries: Entry[] = [];
    for (const token of tokens.values()) {
      if (!token.path.length) continue;
      // Most tokens are the same in every look, and need converting only once.
      const known = latest.get(token);
      const resolved = resolve(token);
      const owner = fontSizeOf(token, tokens);
      const fontSize = owner ? readQuantity(resolve(owner).value, units)?.value : undefined;
      const isSame =
        known?.value !== undefined &&
        !owner &&
        !resolved.broken &&
        known.resolved.value === resolved.value &&
        known.resolved.type === resolved.type;
      const entry = isSame ? known : toEntry(token, resolved, rem, fontSize);
      latest.set(token, entry);
      entries.push(entry);
    }
    return entries;
  }

  const axes = sources.flatMap((source) => source.axes);
  return (choice) =>
    obtain(byChoice, JSON.stringify(axes.map((axis) => choice.get(axis))), () => compute(choice));
}

export const describeBroken = ({ resolved }: Entry): string => describeChain(resolved.broken!);
