// The ways to read bytes that do not say which encoding they are in.
import { isUtf8 } from 'node:buffer';

/** Text that is not decoded yet, with a character for each byte. */
export type Bytes = string;

export interface Reading {
  readonly encoding: string;
  readonly text: string;
}

type Decoder = (bytes: Buffer) => string;

export const toBuffer = (bytes: Bytes): Buffer => Buffer.from(bytes, 'latin1');

function standard(label: string): Decoder {
  const decoder = new TextDecoder(label);
  // Without `stream`, some versions of Node lose Windows's quotes and dashes.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The upper halves of the DOS code pages that Node lacks. */
const dosPages = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  cp852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
    '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
};

function dos(upperHalf: string): Decoder {
  return (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 128));
}

/** Windows gives the syllables that EUC-KR lacks, in order, to the pairs of bytes that it leaves free. */
function korean(): Decoder {
  const eucKr = standard('euc-kr');
  const range = (from: number, to: number): string[] =>
    Array.from({ length: to - from + 1 }, (_, index) => String.fromCharCode(from + index));
  const trails = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const pairs = range(0x81, 0xc8).flatMap((lead) => trails.map((trail) => lead + trail));
  const isFree = (pair: Bytes): boolean => /[^\xa1-\xfe]/.test(pair);
  const usual = new Set(eucKr(toBuffer(pairs.filter((pair) => !isFree(pair)).join(''))));
  const extras = range(0xac00, 0xd7a3).filter((syllable) => !usual.has(syllable));
  const table = new Map(pairs.filter(isFree).map((pair, index) => [pair, extras[index]]));
  const decodeRun = (run: Bytes): string => table.get(run) ?? eucKr(toBuffer(run));
  return (bytes) => bytes.toString('latin1').replace(/(?:[\xa1-\xfe]{2})+|[\x80-\xff].?/g, decodeRun);
}

// Windows-1258 has tone marks as characters of their own.
const composed =
  (decode: Decoder): Decoder =>
  (bytes) =>
    decode(bytes).normalize();

/** The likeliest first. */
function listCodePages(): [string, Decoder][] {
  const windows = [1252, 1251, 1250, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`);
  const iso = [2, 5, 7, 15].map((part) => `iso-8859-${part}`);
  const labels = [
    ...windows,
    'shift_jis',
    'gb18030',
    'big5',
    'euc-jp',
    'cp866',
    'koi8-r',
    'koi8-u',
    ...iso,
    'macintosh',
  ];
  return [
    ...labels.map((label): [string, Decoder] => [
      label,
      label.endsWith('1258') ? composed(standard(label)) : standard(label),
    ]),
    ['cp949', korean()],
    ...Object.entries(dosPages).map(([name, upperHalf]): [string, Decoder] => [name, dos(upperHalf)]),
  ];
}

let codePages: [string, Decoder][] | undefined;

const utf8Run = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;
const western = standard('windows-1252');

/** As UTF-8, in which a stray byte is most likely from a Western editor. */
function utf8Readings(bytes: Bytes): Reading[] {
  if (isUtf8(toBuffer(bytes))) return [{ encoding: 'UTF-8', text: toBuffer(bytes).toString().trim() }];
  const parts = bytes.split(utf8Run).map(toBuffer);
  if (parts.length === 1) return [];
  const text = parts.map((part, index) => (index % 2 === 1 ? part.toString() : western(part))).join('');
  return [{ encoding: 'UTF-8 with stray bytes', text: text.trim() }];
}

/** One reading for each encoding that the bytes can be in, or for UTF-8 and `only` those. */
export function readingsOf(bytes: Bytes, trustsUtf8: boolean, only?: ReadonlySet<string>): Reading[] {
  if (!/[\x80-\xff]/.test(bytes)) return [{ encoding: 'ASCII', text: bytes.trim() }];
  const readings = utf8Readings(bytes);
  if (trustsUtf8 && readings[0]?.encoding === 'UTF-8') return readings;
  const buffer = toBuffer(bytes);
  for (const [encoding, decode] of (codePages ??= listCodePages())) {
    if (only && !only.has(encoding)) continue;
    const text = decode(buffer);
    if (!/[\x80-\x9f\ufffd]/.test(text)) readings.push({ encoding, text: text.trim() });
  }
  return readings;
}

/** A word or two in a code page can be valid UTF-8 by chance, but then it is a jumble of rare letters. */
export function isSurelyUtf8(bytes: Bytes): boolean {
  const words = /[A-Za-z][À-ž]|[À-ž][A-Za-z]|[Ё-я]{3}|[Ά-ώ]{3}|[א-ي]{3}|[–-…]|[\u0800-\uffff]{2}|(?:[^\0-~][ -~]*){6}/;
  return isUtf8(toBuffer(bytes)) && words.test(toBuffer(bytes).toString());
}

/** The file in UTF-8, if it is in UTF-16. With no byte-order mark, the zeros in its ASCII tell the order. */
export function fromUtf16(file: Buffer): Buffer | undefined {
  const start = file.toString('latin1', 0, 4096);
  const count = (unit: RegExp): number => start.match(/../gs)?.filter((each) => unit.test(each)).length ?? 0;
  const [little, big] = [count(/[\n-~]\0/), count(/\0[\n-~]/)];
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[file.toString('hex', 0, 2)];
  if (!marked && Math.max(little, big) <= Math.max(1, start.length / 32)) return undefined;
  return Buffer.from(
    new TextDecoder(marked ?? (little > big ? 'utf-16le' : 'utf-16be')).decode(file, { stream: true }),
  );
}
