import { CONTRASTS, SCHEMES } from '../core/themes/look';
import type { Preference } from '../core/preference/preference';
import { nearest, paletteNames, type ThemeEntries } from '../core/themes/registry';
import { axesOf } from './axes';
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
  const axes = axesOf(entries).map(({ field, values, media }) => [
    field,
    values,
    preference[field],
    media ?? 0,
  ]);
  return (
    '((k,X,A,r)=>{' +
    'let e=document.documentElement,s=(n,v)=>e.setAttribute("data-"+n,v),' +
    // f: the item of a list that a stored value means, in any letter case.
    'l=v=>v?.toLowerCase?.(),f=(v,L)=>L.find(x=>x===v)??L.find(x=>l(v)&&l(x)===l(v));' +
    'try{r=k&&localStorage.getItem(k);r=JSON.parse(r)}catch{}' +
    'r=l(r)?f(r=r.trim(),["system",...X[0][1]])?{mode:r}:{palette:r}:r||{};' +
    // w: the position of the wanted value on each axis.
    `let w=X.map(([n,L,d,q],i)=>(d=f(r[n],q?["system",...L${isNight ? ',...i?[]:["sun"]' : ''}]:L)??d,` +
    `q&&d=="system"?+matchMedia(q).matches:${isNight ? `q&&d=="sun"?+${isNight}:` : ''}L.indexOf(d))),` +
    'a=A[w[2]][w[0]+2*w[1]];w[0]=a%2;w[1]=a>>1;' +
    `s("${id}",w.map((v,i)=>"x"+i+"-"+v).join(" ")+" ${revision}");` +
    (syncsPage
      ? 'let[m,c,p]=w.map((v,i)=>X[i][1][v]);e.classList.remove(...X[0][1]);' +
        'e.classList.add(e.style.colorScheme=m);s("palette",p);s("contrast",c)'
      : '') +
    `})(${toScriptLiteral([storageKey, axes, answers]).slice(1, -1)})`
  );
}
