/** Language codes as files have them. */

let names: Intl.DisplayNames | undefined;

/** A language's name in English, if the code is of one. */
export function languageName(code: string): string | undefined {
  return (names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })).of(code);
}

/** The BCP 47 form of an ISO 639 code or a tag: `'de'` for `'ger'` or `'deu'`. It is `''` for what names no language. */
export function languageTag(code: string): string {
  const written = code.trim().replaceAll('_', '-');
  if (!/^(?!und\b)[a-z]{2,3}(-|$)/i.test(written)) return '';
  try {
    const locale = new Intl.Locale(written);
    return languageName(locale.language) === undefined ? '' : locale.baseName;
  } catch {
    return '';
  }
}

/** `'pt'` for `'pt-BR'`. */
export const primaryLanguage = (tag: string): string => tag.split('-', 1).join('');
