/** The 16 bits in which MP4 and QuickTime keep a language. */
import { languageTag } from '../../text/language.js';

const macintoshFrom0 = `en fr de it nl sv es da pt no he ja ar fi el is mt tr hr zh ur hi th ko lt pl hu et lv se fo fa
  ru zh nl-BE ga sq ro cs sk sl yi sr mk bg uk be uz kk az az hy ka ro ky tg tk mn mn ps ku ks sd bo ne sa mr bn as gu pa
  or ml kn ta te si my km lo vi id tl ms ms am ti om so sw rw rn ny mg eo`.split(/\s+/);
const macintoshFrom128 = 'cy eu ca la qu gn ay tt ug dz jv su gl af br iu gd gv ga to el kl az nn'.split(' ');

/** Small numbers are the Macintosh's codes. The rest are three letters of five bits each. */
export function unpackLanguage(packed: number): string {
  if (packed < 0x400) return languageTag(macintoshFrom0[packed] ?? macintoshFrom128[packed - 128] ?? '');
  return languageTag(String.fromCharCode(...[10, 5, 0].map((shift) => 0x60 + ((packed >> shift) & 31))));
}
