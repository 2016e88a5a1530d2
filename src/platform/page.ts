import type { Device } from '../core/store/device';
import { opposite } from '../core/themes/look';
import type { Themes } from '../core/store/snapshot';
import { axesOf } from '../css/axes';
import type { StoreOptions } from '../core/store/options';
import { pageRules } from '../css/pageRules';
import { togglesOf } from '../css/toggles';
import { holdTransitions } from './holdTransitions';
import { createKeeper } from './keeper';
import { createRuleWriter } from './ruleWriter';

/** The instance that last set what all instances share: the class, `color-scheme` and the like. */
let latestId: string | undefined;

/** Keeps `<html>` and the page's rules in step with an instance. */
export function createPage(
  id: string,
  options: StoreOptions,
  nonce: () => string | undefined,
): Device['show'] {
  const [writeRules, writeHold] = [createRuleWriter(nonce), createRuleWriter(nonce)];
  const keep = createKeeper();
  let ruled: Themes | undefined;
  let rules = '';
  // The server's HTML may choose among palettes that the browser lacks. Their toggles must stay off.
  let serverToggles: string | undefined;

  return ({ state, look, themes }, reason) => {
    serverToggles ??= document
      .querySelector(`style[data-${id}]`)
      ?.textContent?.match(/^:root{(--[\w-]+: ;)+/)?.[0];
    if (themes !== ruled) rules = pageRules(id, themes, options);
    ruled = themes;
    const toggles = togglesOf(axesOf(themes.registry), look).join(' ');
    // The boot script ends the attribute with the server's revision of the themes.
    const showsAnother = () =>
      (document.documentElement.dataset[id]?.replace(/ \d+$/, '') ?? toggles) !== toggles;
    if (options.syncPlatform !== false && reason !== 'retired') latestId = id;

    // It touches only what differs, since each touch wakes whatever watches <html>.
    function paint() {
      writeRules(serverToggles ? `${serverToggles}}${rules}` : rules);
      // The boot script knew the provider's props, which the store has yet to learn.
      if (reason === 'start' && showsAnother()) return;
      const { dataset, classList, style } = document.documentElement;
      const set = (name: string, value: string) =>
        dataset[name] === value || (dataset[name] = value);
      set(id, toggles);
      if (latestId !== id || reason === 'retired') return;
      classList.toggle(opposite(state.scheme), false);
      classList.toggle(state.scheme, true);
      set('palette', state.palette);
      set('contrast', state.contrast);
      if (style.colorScheme !== state.scheme) style.colorScheme = state.scheme;
    }

    if (reason !== 'start' && showsAnother()) holdTransitions(writeHold, paint);
    else paint();
    keep(paint);
  };
}
