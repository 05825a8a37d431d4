/** What text in the wrong encoding looks like, in any language. */

const alphabets = ['Latin', 'Cyrillic', 'Greek', 'Hebrew', 'Arabic', 'Thai', 'Armenian', 'Syriac', 'Thaana', 'Nko'];
const letterOf = (script: string): string => String.raw`(?=\p{L})\p{sc=${script}}`;

// A function, so that nothing is compiled for a program that reads only Unicode.
const signs = (): RegExp[] => [
  /[\x80-\x9f\ufffd\p{Co}\p{Cn}]/u,
  // Two alphabets in one word.
  ...alphabets.map((script) => {
    const others = alphabets.filter((other) => other !== script).map((other) => String.raw`\p{sc=${other}}`);
    return new RegExp(`${letterOf(script)}(?=[${others.join('')}])`, 'u');
  }),
  // A capital after a small letter.
  /(?![a-z][A-Z])\p{Ll}(?=\p{Lu})/u,
  // A sign in the middle of a word.
  /[\p{Ll}\p{Lu}](?=(?![ -~´])[\p{S}\p{No}¡¿§¶†‡‰„‚][\p{Ll}\p{Lu}])/u,
  // Parts of boxes, and signs that no word starts with.
  /[\u2500-\u259fƒ‡¤¦¨¯¸˘˛˝ˇ˙]|[¶¢¥±¹³¼¾](?=\p{L})/u,
  // A Cyrillic letter as a word among Latin ones is an Italian è or a French à.
  /[a-z\d] \p{sc=Cyrillic}(?= [a-z]| \d+ [A-Za-z])/u,
  // The form that a letter has at the end of a word, elsewhere, and the other way round.
  /[ςךםןףץة](?=\p{L})|\p{L}{2}[σכמנ](?![\p{L}\p{M}'’".])/u,
  // A mark with no letter to sit on.
  /(?<![\p{L}\p{M}\p{S}])\p{M}/u,
  // Latin letters are seldom all accented.
  /[À-ÖØ-öø-ž]{4}/u,
  // Thai's obsolete letters and a rare bracket are what other code pages make of EUC-JP's kana.
  /[ฃฅ〖]/u,
  // Half-width katakana are what Shift_JIS makes of other code pages' letters.
  /[｡-ﾟ]{2}/u,
  // An ideograph that has swallowed a letter of a Latin word.
  /[a-zA-Z]\p{sc=Han}(?=[a-z])/u,
];

let anySign: RegExp | undefined;

export function countOddities(text: string): number {
  anySign ??= new RegExp(
    signs()
      .map(({ source }) => source)
      .join('|'),
    'gu',
  );
  // Hebrew, Arabic and Chinese come out as Cyrillic with no capitals.
  const lacksCapitals = /[а-я]/.test(text) && !/\p{Lu}/u.test(text);
  return (text.match(anySign)?.length ?? 0) + (lacksCapitals ? 0.5 : 0);
}
