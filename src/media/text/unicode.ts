/** UTF-16 and UTF-32, with or without a byte-order mark. */

const sampleSize = 4096;

function decodeUtf32(bytes: Buffer, isBigEndian: boolean): string {
  const units = Buffer.alloc(bytes.length);
  let length = 0;
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = isBigEndian ? bytes.readUInt32BE(offset) : bytes.readUInt32LE(offset);
    if (point <= 0xffff || point > 0x10ffff) length = units.writeUInt16LE(point <= 0xffff ? point : 0xfffd, length);
    else length += units.write(String.fromCodePoint(point), length, 'utf16le');
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}

/** Digits, spaces and line ends are in text of any language, and wide encodings pad them with zeros on one side. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const sample = bytes.toString('latin1', 0, sampleSize);
  const isCommon = (pattern: RegExp, width: number): boolean => {
    const units = sample.match(new RegExp(`.{${width}}`, 'gs')) ?? [];
    return units.filter((unit) => pattern.test(unit)).length > units.length / 8;
  };
  if (start === 'fffe0000' || isCommon(/[\n -~]\0\0\0/, 4)) return 'utf-32le';
  if (start === '0000feff' || isCommon(/\0\0\0[\n -~]/, 4)) return 'utf-32be';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (isCommon(/[\n -~]\0/, 2)) return 'utf-16le';
  return isCommon(/\0[\n -~]/, 2) ? 'utf-16be' : undefined;
}

/** The text, if it is in one of these encodings. */
export function decodeWide(bytes: Buffer): string | undefined {
  const encoding = wideEncodingOf(bytes);
  if (encoding?.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32be');
  return encoding && new TextDecoder(encoding).decode(bytes);
}
