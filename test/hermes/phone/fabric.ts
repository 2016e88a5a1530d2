// Stands in for Fabric's C++ side. Its nodes hold exactly the props that a phone would get.
import { onTaskEnd } from './loop';

export type Props = Record<string, unknown>;

export interface Node {
  tag: number;
  type: string;
  props: Props;
  children: Node[];
  /** React's own object for the view, to which events are sent. */
  handle: unknown;
}

/** A native view as a test sees it. Raw text is a string. */
export interface NativeView {
  type: string;
  props: Props;
  children: (NativeView | string)[];
}

const DEFAULT = 0;
const DISCRETE = 1;

let priority = DEFAULT;
let committed: Node[] = [];
let shown = committed;
let dispatch: (handle: unknown, type: string, event: object) => void;
const frameListeners = new Set<() => void>();

onTaskEnd(() => {
  if (shown === committed) return;
  shown = committed;
  frameListeners.forEach((listener) => listener());
});

/** Calls `listener` each time that the screen gets new views. Returns the function that ends that. */
export function onFrame(listener: () => void) {
  frameListeners.add(listener);
  return () => void frameListeners.delete(listener);
}

/** Runs `action` with the urgency that React gives to a press. */
export function asPress(action: () => void) {
  priority = DISCRETE;
  try {
    action();
  } finally {
    priority = DEFAULT;
  }
}

export function findNode(isWanted: (node: Node) => boolean, among = committed): Node | undefined {
  for (const node of among) {
    const found = isWanted(node) ? node : findNode(isWanted, node.children);
    if (found) return found;
  }
}

/** A prop that was taken away reaches native as null, which is the same to it as never having had it. */
function describe({ type, props, children }: Node): NativeView | string {
  if (type === 'RCTRawText') return props.text as string;
  const present = Object.entries(props).filter(([, value]) => value != null);
  return { type, props: Object.fromEntries(present), children: children.map(describe) };
}

export const screen = () => committed.map(describe) as NativeView[];

export const sendEvent = (node: Node, type: string, event: object) =>
  asPress(() => dispatch(node.handle, type, { target: node.tag, ...event }));

const clone = (node: Node, props: Props, children: Node[]): Node => ({
  tag: node.tag,
  type: node.type,
  props,
  children,
  handle: node.handle,
});
const patched = (node: Node, changes: Props) => Object.assign({}, node.props, changes);

export const nativeFabricUIManager = {
  createNode: (tag: number, type: string, _root: number, props: Props | null, handle: unknown) => ({
    tag,
    type,
    props: props ?? {},
    children: [],
    handle,
  }),
  cloneNodeWithNewChildren: (node: Node) => clone(node, node.props, []),
  cloneNodeWithNewProps: (node: Node, changes: Props) =>
    clone(node, patched(node, changes), node.children),
  cloneNodeWithNewChildrenAndProps: (node: Node, changes: Props) =>
    clone(node, patched(node, changes), []),
  appendChild: (parent: Node, child: Node) => parent.children.push(child),
  createChildSet: () => [],
  appendChildToSet: (set: Node[], child: Node) => set.push(child),
  completeRoot: (_root: number, children: Node[]) => (committed = children),
  registerEventHandler: (handler: typeof dispatch) => (dispatch = handler),
  unstable_DefaultEventPriority: DEFAULT,
  unstable_DiscreteEventPriority: DISCRETE,
  unstable_ContinuousEventPriority: 2,
  unstable_IdleEventPriority: 3,
  unstable_getCurrentEventPriority: () => priority,
  // There is no layout, so nothing can be measured.
  measure() {},
  measureInWindow() {},
  setIsJSResponder() {},
  dispatchCommand() {},
};
