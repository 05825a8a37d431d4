/** Reads text that does not say which encoding it is in. */
import { isAscii, isUtf8 } from 'node:buffer';
import { type CodePage, western } from './code-pages.js';
import { detectCodePage, type LanguageHints } from './detect.js';
import { countOddities } from './oddities.js';
import { decodeWide } from './unicode.js';

// Until it is decoded, a line is a string with a character for each byte.
const bytesOf = (line: string): Buffer => Buffer.from(line, 'latin1');

const utf8Character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const characterOrStray = new RegExp(`${utf8Character.source}|[\\x80-\\xff]`, 'g');
const maxSampleLines = 400;
const maxSampleBytes = 16 << 10;

function isBinary(text: string): boolean {
  // A download that was cut short may end in zeros.
  const start = text.slice(0, 1024).replace(/\0+$/, '');
  const controls = start.match(/(?![\s\x80-\x9f])\p{Cc}/gu)?.length ?? 0;
  return controls > 2 + start.length / 50 || (start === '' && text !== '');
}

/** ISO-2022-JP has seven bits to a byte, and so passes for UTF-8. */
function decodeJis(bytes: Buffer): string | undefined {
  return bytes.includes('\x1b$B') && isAscii(bytes) ? new TextDecoder('iso-2022-jp').decode(bytes) : undefined;
}

/** Stray bytes are nearly always a quote or an accent that was typed in a Western editor. */
function decodeWithStrays(line: string): string {
  if (isUtf8(bytesOf(line))) return bytesOf(line).toString();
  return line.replace(characterOrStray, (each) =>
    each.length > 1 ? bytesOf(each).toString() : western.decode(bytesOf(each)),
  );
}

function isMostlyUtf8(line: string): boolean {
  const characters = line.match(utf8Character) ?? [];
  const strays = (line.match(characterOrStray)?.length ?? 0) - characters.length;
  if (strays === 0) return true;
  if (characters.length < strays || strays > 8) return false;
  // Other encodings have pairs that are UTF-8 by chance, but those are a jumble of alphabets and rare letters.
  const text = bytesOf(characters.join('')).toString().toLowerCase();
  const alphabets = [/^[\xa0-žșț\u1e00-\u27ff]+$/, /^[а-џґ\xa0-¿\u2000-\u27ff]+$/];
  return alphabets.some((each) => each.test(text)) || (characters.length > 3 * strays && countOddities(text) <= strays);
}

/** Files that were joined or edited may have lines in UTF-8 and lines in a code page. */
function decodeLegacy(bytes: Buffer, hints: LanguageHints): string {
  const lineWithHighBytes = /(?<![^\r\n])[^\r\n\x80-\xff]*[\x80-\xff][^\r\n]*/g;
  const raw = bytes.toString('latin1');
  const lines = raw.match(lineWithHighBytes) ?? [];
  const step = Math.ceil(lines.length / maxSampleLines);
  const sample = lines.filter((_, index) => index % step === 0);
  const detect = (some: string[]): CodePage =>
    detectCodePage(bytesOf(some.slice(0, maxSampleLines).join('\n').slice(0, maxSampleBytes)), hints);
  if (sample.filter(isMostlyUtf8).length < sample.length / 3) return detect(sample).decode(bytes);
  const others = new Set(lines.filter((line) => !isMostlyUtf8(line)));
  const page = others.size > 0 ? detect([...others]) : western;
  return raw.replace(lineWithHighBytes, (line) =>
    others.has(line) ? page.decode(bytesOf(line)) : decodeWithStrays(line),
  );
}

/** The text without byte-order marks, or undefined if the bytes are not text. */
export function decodeText(bytes: Buffer, hints: LanguageHints): string | undefined {
  const declared = decodeWide(bytes) ?? decodeJis(bytes);
  if (isBinary(declared ?? bytes.toString('latin1', 0, 1024))) return undefined;
  const narrow = bytes.subarray(bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  return (declared ?? (isUtf8(narrow) ? narrow.toString() : decodeLegacy(narrow, hints))).replaceAll('\ufeff', '');
}
