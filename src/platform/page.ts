import type { Device } from '../core/store/device';
import { opposite } from '../core/themes/look';
import type { Themes } from '../core/store/snapshot';
import { axesOf } from '../css/axes';
import type { StoreOptions } from '../core/store/options';
import { pageRules } from '../css/pageRules';
import { togglesOf } from '../css/toggles';
import { createTransitionHold } from './holdTransitions';
import { createRuleWriter } from './ruleWriter';

/** Keeps `<html>` and the page's rules in step with an instance. */
export function createPage(
  id: string,
  options: StoreOptions,
  nonce: () => string | undefined,
): Device['show'] {
  const writeRules = createRuleWriter(nonce);
  const holdTransitions = createTransitionHold(nonce);
  let ruled: Themes | undefined;
  let ruledNonce: string | undefined;

  return ({ state, look, themes }, reason) => {
    const html = document.documentElement;
    // The boot script ends the attribute with the server's revision of the themes.
    const before = html.getAttribute(`data-${id}`)?.replace(/ -?\d+$/, '');
    if (themes !== ruled || nonce() !== ruledNonce) writeRules(pageRules(id, themes, options));
    [ruled, ruledNonce] = [themes, nonce()];
    // The boot script knew the provider's props, which the store has yet to learn.
    if (reason === 'start' && before) return;

    const toggles = togglesOf(axesOf(themes.registry), look).join(' ');
    if (toggles === before && !reason) return;
    if (before && toggles !== before) holdTransitions();
    html.setAttribute(`data-${id}`, toggles);
    if (options.syncPlatform === false || reason === 'retired') return;
    html.classList.remove(opposite(state.scheme));
    html.classList.add(state.scheme);
    html.dataset.palette = state.palette;
    html.dataset.contrast = state.contrast;
    html.style.colorScheme = state.scheme;
  };
}
