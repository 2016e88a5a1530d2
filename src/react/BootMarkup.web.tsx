import type { ReactNode } from 'react';
import type { Provider } from '../core/store/state';
import type { Store } from '../core/store/store';
import { isStored, storageKeyOf } from '../core/store/options';
import { bootScript } from '../css/bootScript';
import { pageRules, scriptlessRules } from '../css/pageRules';
import { rawText } from './rawText';
import { useIsServerPass } from './useIsServerPass';

/**
 * The rules and the script that make a page right before its bundle loads. They exist only in the
 * server's HTML and during hydration; from then on the store keeps the page.
 */
export function BootMarkup(props: { store: Store; provider: Provider; nonce?: string }): ReactNode {
  const { store, provider, nonce } = props;
  if (!useIsServerPass()) return null;

  const { options, device } = store;
  const { id } = device;
  const { themes, state } = store.server.snapshot(provider);
  const { registry } = themes;
  const { preference } = state;
  const syncsPage = options.syncPlatform !== false;
  const key = isStored(options) ? storageKeyOf(options) : null;
  const isNight = options.sun?.bootExpression(key);
  const storageKey = provider.preference ? null : key;
  const css = pageRules(id, themes, options) + scriptlessRules(id, registry, preference, syncsPage);
  const revision = store.server.revision();
  const script = bootScript({ id, registry, revision, preference, storageKey, syncsPage, isNight });
  return (
    <>
      <style {...rawText(css, nonce)} {...{ [`data-${id}`]: '' }} />
      <script {...rawText(script, nonce)} />
    </>
  );
}
