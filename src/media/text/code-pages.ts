/** The encodings from before Unicode in which text is still found. */
import { decodeCp850, decodeCp852 } from './dos.js';
import { decodeKorean } from './korean.js';

export interface CodePage {
  /** What the detector calls it, in lower case. */
  readonly name: string;
  /** How likely it is before anything is known of the text, where most are 1. */
  readonly weight: number;
  /** The languages that are written in it. */
  readonly languages: readonly string[];
  decode(bytes: Buffer): string;
}

// Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose its quotes and dashes.
const decoderOf = (label: string) => (bytes: Buffer) => new TextDecoder(label).decode(bytes, { stream: true });

function codePage(name: string, weight: number, languages: string, decode = decoderOf(name)): CodePage {
  return { name, weight, languages: languages.split(' '), decode };
}

const centralEuropean = 'pl cs sk hu sl hr bs sr ro sq';

const westernEuropean = 'en de fr es pt it nl sv da no nb nn fi is ca gl eu et sq id ms af';

export const western = codePage('windows-1252', 5, westernEuropean);

export const cyrillic = codePage('windows-1251', 1.5, 'ru uk be bg sr mk');

export const codePages: readonly CodePage[] = [
  western,
  codePage('iso8859-15', 0.3, westernEuropean, decoderOf('iso-8859-15')),
  codePage('macroman', 0.05, westernEuropean, decoderOf('macintosh')),
  codePage('cp850', 0.05, westernEuropean, decodeCp850),
  codePage('cp852', 0.05, centralEuropean, decodeCp852),
  codePage('windows-1250', 1, centralEuropean),
  codePage('iso-8859-2', 0.8, centralEuropean),
  cyrillic,
  codePage('koi8-r', 0.8, 'ru'),
  codePage('koi8-u', 0.5, 'uk'),
  codePage('ibm866', 0.5, 'ru'),
  codePage('iso-8859-5', 0.1, 'ru bg sr mk'),
  codePage('windows-1253', 1, 'el'),
  codePage('iso-8859-7', 0.8, 'el'),
  codePage('windows-1254', 1, 'tr az'),
  codePage('windows-1255', 1, 'he yi'),
  codePage('windows-1256', 1, 'ar fa ur'),
  codePage('iso-8859-6', 0.1, 'ar'),
  codePage('windows-1257', 1, 'lt lv et'),
  // It has tone marks as characters of their own.
  codePage('cp1258', 0.3, 'vi', (bytes) => decoderOf('windows-1258')(bytes).normalize()),
  codePage('cp874', 1, 'th', decoderOf('windows-874')),
  codePage('cp932', 1, 'ja', decoderOf('shift_jis')),
  codePage('euc-jp', 0.5, 'ja'),
  codePage('gb18030', 1, 'zh'),
  codePage('big5', 1, 'zh yue'),
  codePage('cp949', 1, 'ko', decodeKorean),
];
