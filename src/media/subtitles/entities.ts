/** HTML's character references: all by number, and by name those that subtitles have. */

const named = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0', lrm: '\u200e', rlm: '\u200f' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', bdquo: '„', laquo: '«', raquo: '»', iexcl: '¡', iquest: '¿' },
    ...{ hellip: '…', ndash: '–', mdash: '—', middot: '·', bull: '•', deg: '°', times: '×', sung: '♪' },
    ...{ copy: '©', reg: '®', trade: '™', euro: '€', pound: '£', yen: '¥', cent: '¢' },
    ...{ szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø' },
  }),
);

/** An accented letter's name is the letter and then one of these. */
const accents = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circ: 0x302,
    tilde: 0x303,
    uml: 0x308,
    ring: 0x30a,
    caron: 0x30c,
    cedil: 0x327,
  }),
);

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const point = Number(`0${name.slice(1)}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
  }
  const accent = accents.get(name.slice(1));
  return accent ? (name.charAt(0) + String.fromCharCode(accent)).normalize() : named.get(name);
}

/** An `&` that starts no known reference stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w{1,8});/g, (written, name: string) => characterOf(name) ?? written);
}
