/** A wrong code page often gives good letters, but seldom those of one language. */

/** Besides a to z. */
const latin = {
  ...{ de: 'äöüßé', fr: 'àâæçéèêëîïôœùûüÿ', es: 'áéíóúñüºª', pt: 'áàâãçéêíóôõúüºª', it: 'àèéìíòóùú', nl: 'áéèëíïóöúü' },
  ...{ sv: 'åäöé', da: 'æøåéóò', fi: 'äöåšž', is: 'áðéíóúýþæö', ca: 'àçèéíïòóúü', sq: 'çë', tr: 'çğıöşüâîû' },
  ...{ pl: 'ąćęłńóśźż', cs: 'áčďéěíňóřšťúůýž', sk: 'áäčďéíĺľňóôŕšťúýž', hu: 'áéíóöőúüű', hr: 'čćđšž', ro: 'ăâîşţ' },
  ...{ lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž', et: 'äöõüšž', vi: 'àáâãèéêìíòóôõùúýăđĩũơư\u1ea0-\u1ef9' },
};

let outsiders: RegExp[] | undefined;

/** How many of the text's Latin letters are foreign to the language that has most of them. */
export function countForeignLetters(text: string): number {
  outsiders ??= Object.values(latin).map((letters) => new RegExp(`[^${letters}]`, 'g'));
  const accented = text.toLowerCase().replace(/[^ªºß-öø-ž\u01a1\u01b0\u1e00-\u1eff]/g, '');
  return Math.min(...outsiders.map((outsider) => accented.match(outsider)?.length ?? 0));
}
