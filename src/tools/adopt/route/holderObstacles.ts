// Why a holder cannot safely become a function of the theme.
import type * as t from '@babel/types';
import path from 'node:path';
import type { Reason } from '../find/reasons';
import { exportedNames, exportOf, importedName, isExported } from '../read/links';
import type { App, Binding } from '../read/model';
import {
  branchesOf,
  callOf,
  isCall,
  isFunction,
  isHookName,
  isInType,
  isMember,
  isTag,
  keyOf,
  lastNameOf,
  moduleOf,
  parentOf,
  resultsOf,
  search,
  sourceOf,
  takerOf,
  unwrap,
  wholeChain,
  bindingOf,
  within,
} from '../read/syntax';
import { isChanged, isReassigned, isSheetCall, valueOf } from '../read/values';
import { canBeBound } from './components';
import type { Holder } from './holders';

const valueUses = (uses: readonly t.Node[]) => uses.filter((use) => !isInType(use));

const MAKES_SOMETHING = /^((create|make|use|connect|with|random|now|uuid|nanoid)([A-Z]|$))/;

/** Whether building it again, later, gives the same thing and does nothing else. */
function canBeRebuilt({ value }: Holder) {
  const isStyleLike = (node: t.Node) =>
    /^(ObjectExpression|JSXElement|ArrowFunctionExpression|FunctionExpression|StringLiteral|Identifier|MemberExpression)$/.test(
      node.type,
    ) ||
    (node.type === 'ArrayExpression' &&
      !search(node, ({ type }) => type === 'ObjectExpression').length) ||
    (isCall(node) && /(Sheet\.(create|flatten)|\.select|\.freeze)$/.test(sourceOf(node.callee)));
  const isStateful = (node: t.Node) =>
    /^(NewExpression|ThisExpression|AwaitExpression|ObjectMethod)$/.test(node.type) ||
    (isCall(node) &&
      !isSheetCall(node) &&
      !/Sheet\./.test(sourceOf(node.callee)) &&
      MAKES_SOMETHING.test(lastNameOf(node.callee))) ||
    (node.type === 'Identifier' &&
      !!bindingOf(node)?.isTopLevel &&
      isReassigned(bindingOf(node)!)) ||
    (node.type === 'ObjectProperty' &&
      /^(screen|component)$|Component$/.test(keyOf(node) ?? '') &&
      isFunction(node.value));
  return (
    branchesOf(value).every(isStyleLike) &&
    (isFunction(value) || !search(value, isStateful, (node) => !isFunction(node)).length)
  );
}

/** Whether a use relies on the value being the same object each time. */
function reliesOnIdentity(use: t.Node) {
  const chain = wholeChain(use);
  const taker = takerOf(chain);
  if (/Literal$/.test(valueOf(chain)?.type ?? '')) return false;
  if (isTag(chain) || (/^(BinaryExpression|SwitchCase)$/.test(taker.type) && valueOf(chain)))
    return true;
  const call = taker.type === 'ArrayExpression' ? takerOf(taker) : undefined;
  if (isCall(call) && isHookName(lastNameOf(call.callee))) return true;
  if (isCall(taker) && !callOf(chain))
    return /^(useState|useRef|add\w*Listener|subscribe)$/.test(lastNameOf(taker.callee));
  return (
    !!callOf(chain) &&
    isMember(chain) &&
    /^(push|pop|shift|unshift|splice|sort|reverse)$/.test(keyOf(chain) ?? '')
  );
}

function helperObstacle({ binding, value, uses }: Holder): Reason | undefined {
  const fn = value as t.Function;
  const isOverloaded = binding.module.program.body.some((one) =>
    /TSDeclareFunction/.test(
      ('declaration' in one && one.declaration ? one.declaration : one).type,
    ),
  );
  const readsArguments =
    binding.module.otherNames.has('arguments') || within(fn, binding.module.nodes.thises).length;
  if (isOverloaded || readsArguments) return 'outsideRender';
  if (!uses.every((use) => callOf(use) || canBeBound(use))) return 'outsideRender';
  // Whoever calls it, if anyone does, would not know of the new parameter.
  if (!uses.length && isExported(binding)) return 'unknownUsers';
}

/** Whether code that the command does not see, or may not edit, could use the export. */
function hasUnknownUsers(binding: Binding, app: App) {
  const { module, uses, links } = binding;
  const passedThrough = [
    module,
    ...links.filter(({ type }) => type.startsWith('Export')).map(moduleOf),
  ];
  if ([...uses, ...links].some((node) => !moduleOf(node).isInFolders)) return true;
  if (passedThrough.some(({ isUsedWhole }) => isUsedWhole)) return true;
  const names = exportedNames(module).filter((name) => exportOf(module, name) === binding);
  const { name: stem, dir } = path.parse(module.file);
  const fileName = stem === 'index' ? path.basename(dir) : stem;
  const mayImport = ({ source, specifiers }: t.ImportDeclaration) =>
    path.basename(source.value) === fileName ||
    specifiers.some((one) => one.type === 'ImportSpecifier' && names.includes(importedName(one)));
  const mayName = (text: string) =>
    text.includes(fileName) || names.some((name) => name !== 'default' && text.includes(name));
  // A framework reads a route's exports, and a default export is seldom there for nobody.
  const isEntry =
    !uses.length &&
    (names.includes('default') ||
      /[\\/]app[\\/]/.test(path.sep + path.relative(app.root, module.file)));
  return isEntry || app.lostImports.some(mayImport) || app.unread.some(({ text }) => mayName(text));
}

export function holderObstacle(holder: Holder, app: App): Reason | undefined {
  const { binding, kind, value } = holder;
  if (isExported(binding)) {
    if (binding.module.hasTwin) return 'platformFile';
    if (hasUnknownUsers(binding, app)) return 'unknownUsers';
  }
  const isCastOnExport = binding.links.some(
    (link) => link.type === 'ExportDefaultDeclaration' && link.declaration.type !== 'Identifier',
  );
  const isInOddType = (use: t.Node) => isInType(use) && parentOf(use).type !== 'TSTypeQuery';
  if (isCastOnExport || binding.uses.some(isInOddType)) return 'unknownUsers';
  if (isChanged(binding)) return 'identity';
  // What returns nothing is an action, such as showing a toast, and runs long after any render.
  if (isFunction(value) && (value.async || !resultsOf(value).length)) return 'outsideRender';
  if (kind === 'helper') return helperObstacle(holder);
  if (kind === 'constant' && valueUses(holder.uses).some(reliesOnIdentity)) return 'identity';
  if (!canBeRebuilt(holder))
    return unwrap(value).type === 'ArrayExpression' ? 'data' : 'outsideRender';
}
