// Blu-ray's picture subtitles, written here since ffmpeg cannot make pictures from text.

const short = (number) => [number >> 8, number & 255];

function segment(seconds, type, ...fields) {
  const head = Buffer.alloc(13, 'PG\0\0\0\0\0\0\0\0\0\0\0');
  const body = Buffer.from(fields.flat(2));
  head.writeUInt32BE(seconds * 90000, 2);
  head.writeUInt8(type, 10);
  head.writeUInt16BE(body.length, 11);
  return Buffer.concat([head, body]);
}

/** A .sup file for a picture of 720x576, with a white block at (100, 200) between those seconds. */
export function whiteBlock(start, end) {
  const [screen, place, size] = [[720, 576].map(short), [100, 200].map(short), [120, 20].map(short)];
  const rows = Array.from({ length: 20 }, () => [0, 0xc0, 120, 1, 0, 0]).flat();
  const [composition, window, palette, picture, close] = [0x16, 0x17, 0x14, 0x15, 0x80];
  return Buffer.concat([
    segment(start, composition, screen, 0x10, short(0), 0x80, 0, 0, 1, short(0), 0, 0, place),
    segment(start, window, 1, 0, place, size),
    segment(start, palette, 0, 0, 1, 235, 128, 128, 255),
    segment(start, picture, short(0), 0, 0xc0, 0, short(rows.length + 4), size, rows),
    segment(start, close),
    segment(end, composition, screen, 0x10, short(1), 0, 0, 0, 0),
    segment(end, window, 1, 0, place, size),
    segment(end, close),
  ]);
}
