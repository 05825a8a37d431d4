/** The language in a name such as `film.de.srt`, `film.ger.forced.srt` or `2_German.srt`. */
import { parse } from 'node:path';
import { languageName, languageTag, primaryLanguage } from '../text/language.js';

const qualifier = /^(forced|foreign|default|full|sdh|cc|\d{1,2})$/i;
/** Subtitle sites' own codes. */
const customCodes = new Map(Object.entries({ pob: 'pt-BR', chs: 'zh-Hans', cht: 'zh-Hant' }));

function languageNamed(name: string): string {
  if (!/^[a-z]{4,}$/i.test(name)) return '';
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return languageTag(codes.find((code) => languageName(code)?.toLowerCase() === name.toLowerCase()) ?? '');
}

function languageCoded(code: string): string {
  // The words of a title, as in Dr.No, have a capital, and `ts` is the film's own extension.
  if (/^([A-Z][a-z]|ts$|TS$)/.test(code)) return '';
  const tag = customCodes.get(code.toLowerCase()) ?? languageTag(code);
  // Nearly any three letters are the code of some language, so only those of the widely written count.
  return /^(..|fil|yue)$/.test(primaryLanguage(tag)) ? tag : '';
}

export function languageOfFile(fileName: string): string {
  const parts = parse(fileName)
    .name.replace(/([._][a-z]{2})_([A-Z]{2})\b/, '$1-$2')
    .split(/[._]/)
    .slice(1)
    .filter((part) => !qualifier.test(part));
  const [last = '', beforeLast = ''] = parts.reverse();
  // After another language, `hi` is for the hearing impaired and not Hindi.
  return (/^hi$/i.test(last) && languageCoded(beforeLast)) || languageCoded(last) || languageNamed(last);
}
