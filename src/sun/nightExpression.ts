import { toScriptLiteral } from '../css/cssText';
import { placeKey } from './storedPlace';
import { ZONE_TABLE } from './zoneTable';

/**
 * An expression for the boot script that is true at night. It runs before any bundle, so it cannot
 * use suncalc: it finds the place as the clock does, and takes the sun's altitude from the
 * Astronomical Almanac's low-precision formula. A test holds the two together.
 */
export function nightExpression(storageKey: string | null): string {
  return (
    '((k,T,p)=>{let{sin:s,cos:c}=Math,r=Math.PI/180,z=Intl.DateTimeFormat().resolvedOptions().timeZone||"";' +
    'try{p=JSON.parse(k&&localStorage.getItem(k))}catch{}' +
    'let{latitude:y,longitude:x,zone:w}=p||0,v=(n,m)=>typeof n=="number"&&n*n<=m*m;' +
    'if(!v(y,90)||!v(x,180)||(w??z)!==z){' +
    'p=[z,z.split("/").pop()].map(n=>T.indexOf(`|${n}|`)).find(i=>i>=0);' +
    'y=0;x=-new Date().getTimezoneOffset()/4;' +
    'if(p>=0)p=parseInt(T.substr(T.indexOf(":",p)+1,5),36),y=(p/3601|0)/10-90,x=p%3601/10-180}' +
    'let d=Date.now()/864e5-10957.5,g=(357.529+.98560028*d)*r,' +
    'L=(280.459+.98564736*d+1.915*s(g)+.02*s(2*g))*r,n=Math.asin(.39773*s(L));' +
    'return s(y*r)*s(n)+c(y*r)*c(n)*c((280.46062+360.985647366*d+x)*r-Math.atan2(.9175*s(L),c(L)))<-.01454' +
    `})(${toScriptLiteral(storageKey && placeKey(storageKey))},"${ZONE_TABLE}")`
  );
}
