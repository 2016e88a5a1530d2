// The main entry point carries no colour library, so this only tells whether a text is a colour.
// A property test holds it to what `react-native-livery/color` can read.

const NAME =
  /^(transparent|(dark|light)?(blue|cyan|gr[ae]y|green|salmon|seagreen|slategr[ae]y)|(dark)?(goldenrod|khaki|magenta|orange|orchid|red|slateblue|turquoise|violet)|(light)?(coral|pink|skyblue|steelblue|yellow)|(medium)?(aquamarine|purple|springgreen)|medium(blue|orchid|seagreen|slateblue|turquoise|violetred)|pale(goldenrod|green|turquoise|violetred)|(alice|cadet|cornflower|deepsky|dodger|midnight|powder|royal)blue|(darkolive|forest|lawn|lime|yellow)green|(antique|floral|ghost|navajo)?white|(rosy|saddle|sandy)?brown|(burnt)?sienna|(deep|hot)pink|(green|lightgoldenrod)yellow|(indian|orange)red|dimgr[ae]y|lavender(blush)?|olive(drab)?|aqua|azure|beige|bisque|black|blanchedalmond|blueviolet|burlywood|chartreuse|chocolate|cornsilk|crimson|firebrick|fuchsia|gainsboro|gold|honeydew|indigo|ivory|lemonchiffon|lime|linen|maroon|mintcream|mistyrose|moccasin|navy|oldlace|papayawhip|peachpuff|peru|plum|rebeccapurple|seashell|silver|snow|tan|teal|thistle|tomato|wheat|whitesmoke)$/;
const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
/** With each number written as 0, and no space that does not part two values. */
const FUNCTION =
  /^(rgba?\((0[, ]0[, ]0(\/0)?|0,0,0,0)|hsl\(0[, ]0%[, ]0%|hsla\(0(,0%,0%,|[, ]0%[, ]0%\/)0|hwb\(0 0% 0%(\/0)?|oklch\(((0%?|none) ){2}(0(deg)?|none)(\/0%?)?)\)$/;
/** React Native's parser is very slow on long runs of digits. */
const MAX_LENGTH = 100;

export function isColor(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > MAX_LENGTH) return false;
  const text = value.trim().toLowerCase();
  const shape = text
    .replace(/[-+]?\d*\.?\d+/g, '0')
    .replace(/[ \t\n]+/g, ' ')
    .replace(/ ?([,/)]) ?|(\() /g, '$1$2');
  return HEX.test(text) || NAME.test(text) || FUNCTION.test(shape);
}
