/** Tells an animated GIF from a still one. */
import { type ByteReader, Source } from './source.js';

const [extension, picture] = [0x21, 0x2c];

const paletteSize = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

export function isAnimatedGif(reader: ByteReader): boolean {
  const source = new Source(reader);
  const byteAt = (offset: number): number | undefined => source.read(offset, 1)[0];
  let hasPicture = false;
  for (let at = 13 + paletteSize(byteAt(10)); ; at++) {
    const kind = byteAt(at);
    if (kind !== extension && kind !== picture) return false;
    if (kind === picture && hasPicture) return true;
    hasPicture ||= kind === picture;
    at += kind === picture ? 11 + paletteSize(byteAt(at + 9)) : 2;
    for (let size; (size = byteAt(at));) at += 1 + size;
  }
}
