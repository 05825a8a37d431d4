/** Tells which code page text is in. */
import { createRequire } from 'node:module';
import type * as Detector from 'jschardet';
import { countForeignLetters } from './alphabets.js';
import { type CodePage, codePages, cyrillic, western } from './code-pages.js';
import { primaryLanguage } from './language.js';
import { countOddities } from './oddities.js';

/** BCP 47 tags, or `''`. They settle only what the bytes leave in doubt. */
export interface LanguageHints {
  /** What the text is said to be in. */
  readonly language: string;
  /** The user's own. */
  readonly locale: string;
}

const languageWeight = 20;
const localeWeight = 2;
/** A word or two may have no pair of letters that the detector knows, and the hints must still count then. */
const leastConfidence = 0.005;
// A score is the logarithm of a likelihood. These two are fitted to translated messages in some forty languages.
const likenessWeight = 6;
const oddityPenalty = 8;

/** Its models take a tenth of a second to load. */
const loadDetector = (): typeof Detector => createRequire(import.meta.url)('jschardet') as typeof Detector;

function confidences(sample: Buffer): Map<string | undefined, number> {
  const options = { detectEncodings: codePages.map(({ name }) => name), minimumThreshold: 0 };
  const results = loadDetector().detectAll(sample, options);
  return new Map(results.map(({ encoding, confidence }) => [encoding?.toLowerCase(), confidence]));
}

/** The detector goes by letters, and would make letters of these signs. */
const isEnglishTypography = (text: string): boolean => /^[\0-\x7f‘’“”–—…•©®™€£°¶½×´«»\xa0]*$/.test(text);

export function detectCodePage(sample: Buffer, { language, locale }: LanguageHints): CodePage {
  if (isEnglishTypography(western.decode(sample))) return western;
  const found = confidences(sample);
  const highBytes = sample.filter((byte) => byte >= 0x80).length;
  // A confidence is a likeness, which does not grow with the text. The more text, the less the rest may count.
  const evidence = likenessWeight * Math.sqrt(highBytes);
  const scores = codePages.map((page) => {
    const hint = (tag: string, weight: number): number => (page.languages.includes(primaryLanguage(tag)) ? weight : 1);
    const prior = page.weight * hint(language, languageWeight) * hint(locale, localeWeight);
    const text = page.decode(sample);
    const likeness = Math.log((found.get(page.name) ?? 0) + leastConfidence);
    return Math.log(prior) + evidence * likeness - oddityPenalty * (countOddities(text) + countForeignLetters(text));
  });
  const best = codePages[scores.indexOf(Math.max(...scores))] ?? western;
  // KOI8's small letters are Windows's capitals, and captions all in capitals are commoner than those with none.
  return best.name.startsWith('koi8') && !/[А-Я]/.test(best.decode(sample)) ? cyrillic : best;
}
