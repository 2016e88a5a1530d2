import { CONTRASTS, SCHEMES } from '../core/themes/look';
import type { Preference } from '../core/preference/preference';
import { nearest, paletteNames, type ThemeEntries } from '../core/themes/registry';
import { toScriptLiteral } from './cssText';

export interface BootSettings {
  id: string;
  entries: ThemeEntries;
  /** Where `entries` stands in the registry's history. */
  revision: number;
  /** What holds where nothing usable is stored. */
  preference: Preference;
  storageKey: string | null;
  syncsPage: boolean;
  /** An expression that is true at night, if the instance has the mode `'sun'`. */
  isNight?: string;
}

/**
 * The script that sets `<html>` before the first paint. It is a string, since bundlers rewrite
 * functions. It has no rule of its own for the nearest theme: it gets, for each palette, the answer
 * to each of the four looks, as a digit (1 for dark, plus 2 for high contrast).
 */
export function bootScript(settings: BootSettings): string {
  const { id, entries, revision, preference, storageKey, syncsPage, isNight } = settings;
  const palettes = paletteNames(entries);
  const answers = palettes.map((palette) =>
    CONTRASTS.flatMap((contrast) =>
      SCHEMES.map((scheme) => {
        const { look } = nearest(entries, { scheme, palette, contrast });
        return SCHEMES.indexOf(look.scheme) + 2 * CONTRASTS.indexOf(look.contrast);
      }),
    ).join(''),
  );
  const modes = ['system', ...SCHEMES];
  const data = [storageKey, palettes, answers, preference, modes, ['system', ...CONTRASTS]];
  return (
    '((k,P,A,D,M,C,r)=>{' +
    'let e=document.documentElement,l=v=>typeof v=="string"&&v.toLowerCase(),' +
    'f=(v,L)=>L.find(x=>x===v)||L.find(x=>l(x)===l(v)),' +
    'q=x=>matchMedia(`(prefers-${x})`).matches,s=(n,v)=>e.setAttribute("data-"+n,v);' +
    'try{r=k&&localStorage.getItem(k);r=JSON.parse(r)}catch{}' +
    'r=l(r)?f(r=r.trim(),M)?{mode:r}:{palette:r}:r||{};' +
    `let m=f(r.mode,${isNight ? '[...M,"sun"]' : 'M'})||D.mode,p=f(r.palette,P)||D.palette,` +
    'c=f(r.contrast,C)||D.contrast,i=P.indexOf(p),' +
    `a=A[i][(m==M[0]?q("color-scheme:dark"):${isNight ? `m=="sun"?${isNight}:` : ''}m==M[2])` +
    '+2*(c==C[0]?q("contrast:more"):c==C[2])];' +
    `m=M[a%2+1];c=C[(a>1)+1];s("${id}",m+" "+c+" p"+i+" ${revision}");` +
    (syncsPage
      ? 'e.classList.remove(M[2-a%2]);e.classList.add(e.style.colorScheme=m);' +
        's("palette",p);s("contrast",c)'
      : '') +
    `})(${toScriptLiteral(data).slice(1, -1)})`
  );
}
