import { Text, View } from 'react-native';
import { createBareHost, type BareHost } from './bareHost';

export interface BareHosts {
  view: BareHost;
  text: BareHost;
}

function find(): BareHosts | null {
  // True on a phone. In a test runner, people look for the wrappers in what was rendered.
  if (!Reflect.get(globalThis, 'RN$Bridgeless')) return null;
  const view = createBareHost(View);
  const text = createBareHost(Text);
  return view && text ? { view, text } : null;
}

let hosts: BareHosts | null | undefined;

/** Null where the wrappers must be rendered as they are. The answer never changes. */
export const bareHosts = (): BareHosts | null => (hosts === undefined ? (hosts = find()) : hosts);
