import { CONTRASTS, SCHEMES } from '../core/themes/look';
import type { Preference } from '../core/preference/preference';
import { nearest, paletteNames, type Registry } from '../core/themes/registry';
import { axesOf } from './axes';
import { toScriptLiteral } from './cssText';

export interface BootInputs {
  id: string;
  registry: Registry;
  /** Stands for the server's themes: see `ServerView`. */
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
export function bootScript(inputs: BootInputs): string {
  const { id, registry, revision, preference, storageKey, syncsPage, isNight } = inputs;
  const { entries } = registry;
  const palettes = paletteNames(entries);
  const answers = palettes.map((palette) =>
    CONTRASTS.flatMap((contrast) =>
      SCHEMES.map((scheme) => {
        const { look } = nearest(entries, { scheme, palette, contrast });
        return SCHEMES.indexOf(look.scheme) + 2 * CONTRASTS.indexOf(look.contrast);
      }),
    ).join(''),
  );
  const axes = axesOf(registry).filter(({ field }) => field);
  const data = axes.map(({ field, values, media, isSetting }) => {
    const fallback: unknown = Object(isSetting ? preference.settings : preference)[field!];
    return [field, values, fallback, ...(media ? [media] : [])];
  });
  const schemeDefaults = [preference.lightPalette, preference.darkPalette];
  // Code that an instance has no use for is left out of its script.
  const only = (condition: unknown, code: string) => (condition ? code : '');
  return (
    '((k,X,A,r)=>{' +
    'let e=document.documentElement,s=(n,v)=>e.setAttribute("data-"+n,v),S=X[0][1],P=X[2][1],' +
    // f: the item of a list that a stored value means, in any letter case.
    'l=v=>v?.toLowerCase?.(),f=(v,L)=>L.find(x=>x===v)??L.find(x=>l(x)===l(v));' +
    'try{r=k&&localStorage.getItem(k);r=JSON.parse(r)}catch{}' +
    'r=l(r)?f(r=r.trim(),["system",...S])?{mode:r}:{palette:r}:r||{};' +
    // w: the position of the wanted value on each axis.
    'let w=X.map(([n,L,d,q],i)=>(d=' +
    only(
      axes.some(({ isSetting }) => isSetting),
      'i>2?L.find(x=>x===r.settings?.[n])??d:',
    ) +
    `f(r[n],q?["system",...L${only(isNight, ',...i?[]:["sun"]')}]:L)??d,` +
    `q&&d=="system"?+matchMedia(q).matches:${only(isNight, `q&&d=="sun"?+${isNight}:`)}L.indexOf(d))),` +
    // g: the position of a scheme's palette.
    'u=w[2],g=(i,v=r[S[i]+"Palette"])=>P.indexOf(f(v,P)??' +
    only(
      schemeDefaults.some(Boolean),
      `(v===null||f(r.palette,P)?null:${toScriptLiteral(schemeDefaults)}[i])??`,
    ) +
    'P[u]),a=A[w[2]=g(w[0])][w[0]+2*w[1]];w[1]=a>>1;w.push(g(1-(w[0]=a%2)));' +
    `s("${id}",w.map((v,i)=>"x"+i+"-"+((X[i]?.[1]??P)[v]+"").replace(/[^a-z\\d-]/gi,` +
    `c=>"_"+c.charCodeAt()+"_")).join(" ")+" ${revision}");` +
    only(
      syncsPage,
      'a=e.classList;a.remove(...S);a.add(e.style.colorScheme=S[w[0]]);s("palette",P[w[2]]);s("contrast",X[1][1][w[1]])',
    ) +
    `})(${toScriptLiteral([storageKey, data, answers]).slice(1, -1)})`
  );
}
