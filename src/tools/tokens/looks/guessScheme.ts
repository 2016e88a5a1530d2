import type { Lab } from 'culori/fn';
import type { Scheme } from '../../../core/themes/look';
import { wordsOf } from '../names';
import { readColor, toSpace } from '../values/color';
import type { Entry } from './compute';

const PAGE_BACKGROUND =
  /^(colou?rs? )?(background|bg|surface|canvas|base 100)( (default|primary|base|page|root|colou?r))*$/;

/** The scheme of a look whose name does not say: dark if its page background is. */
export function guessScheme(entries: readonly Entry[]): Scheme {
  const background = entries.find(
    ({ isColor, token: { id } }) =>
      isColor &&
      /back|bg|surface|canvas|base/i.test(id) &&
      PAGE_BACKGROUND.test(wordsOf(id).join(' ')),
  );
  const color = readColor(background?.value);
  return color && (color.alpha ?? 1) > 0.5 && (toSpace(color, 'lab') as Lab).l < 50
    ? 'dark'
    : 'light';
}
