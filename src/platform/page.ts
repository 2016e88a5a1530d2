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

    // The boot script knew the provider's props, which the store has yet to learn.
    const isEarly = () => reason === 'start' && showsAnother();
    const isInCharge = () => latestId === id && reason !== 'retired' && !isEarly();

    // These touch only what differs, since each touch wakes whatever watches <html>.
    function setData(name: string, value: string) {
      const { dataset } = document.documentElement;
      if (dataset[name] !== value) dataset[name] = value;
    }
    function setValues() {
      writeRules(serverToggles ? `${serverToggles}}${rules}` : rules);
      if (!isEarly()) setData(id, toggles);
      const { style } = document.documentElement;
      if (isInCharge() && style.colorScheme !== state.scheme) style.colorScheme = state.scheme;
    }
    function setMarks() {
      if (!isInCharge()) return;
      const { classList } = document.documentElement;
      classList.toggle(opposite(state.scheme), false);
      classList.toggle(state.scheme, true);
      setData('palette', state.palette);
      setData('contrast', state.contrast);
    }
    function paint() {
      setValues();
      setMarks();
    }

    if (reason !== 'start' && showsAnother()) holdTransitions(writeHold, setValues, setMarks);
    else paint();
    keep(paint);
  };
}
