// Writes an AVI of JPEG pictures and plain sound, which Windows plays although it comes with no encoder to run.
export interface AviContents {
  readonly width: number;
  readonly height: number;
  readonly framesPerSecond: number;
  readonly samplesPerSecond: number;
  /** A JPEG file for each frame. */
  readonly pictures: readonly Buffer[];
  /** One channel of little-endian 16-bit samples. */
  readonly sound: Buffer;
}

const [hasIndex, isInterleaved, isKeyFrame] = [0x10, 0x100, 0x10];
const bytesPerSample = 2;

/** Each field takes 32 bits: a number, four letters, or two numbers of 16 bits. */
function fields(...values: (number | string | [number, number])[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => {
    if (typeof value === 'string') bytes.write(value, 4 * index, 'latin1');
    else bytes.writeUInt32LE(typeof value === 'number' ? value : value[0] + value[1] * 0x10000, 4 * index);
  });
  return bytes;
}

const chunk = (name: string, data: Buffer): Buffer =>
  Buffer.concat([fields(name, data.length), data, Buffer.alloc(data.length % 2)]);

const list = (kind: string, parts: Buffer[], name = 'LIST'): Buffer =>
  chunk(name, Buffer.concat([fields(kind), ...parts]));

function headers({ width, height, framesPerSecond, samplesPerSecond, pictures, sound }: AviContents): Buffer {
  const count = pictures.length;
  const largest = Math.max(...pictures.map(({ length }) => length));
  const [microseconds, samples] = [Math.round(1e6 / framesPerSecond), sound.length / bytesPerSample];
  const flags = hasIndex | isInterleaved;
  return list('hdrl', [
    chunk('avih', fields(microseconds, 0, 0, flags, count, 0, 2, largest, width, height, 0, 0, 0, 0)),
    list('strl', [
      chunk('strh', fields('vids', 'MJPG', 0, 0, 0, 1, framesPerSecond, 0, count, largest, 0, 0, 0, [width, height])),
      chunk('strf', fields(40, width, height, [1, 24], 'MJPG', width * height * 3, 0, 0, 0, 0)),
    ]),
    list('strl', [
      chunk('strh', fields('auds', 0, 0, 0, 0, 1, samplesPerSecond, 0, samples, 0, 0, bytesPerSample, 0, 0)),
      chunk('strf', fields([1, 1], samplesPerSecond, samplesPerSecond * bytesPerSample, [bytesPerSample, 16])),
    ]),
  ]);
}

export function aviOf(contents: AviContents): Buffer {
  const { framesPerSecond, samplesPerSecond, pictures, sound } = contents;
  const soundAt = (frame: number): number => bytesPerSample * Math.round((frame * samplesPerSecond) / framesPerSecond);
  const pieces = pictures.flatMap((picture, frame): [string, Buffer][] => [
    ['00dc', picture],
    ['01wb', sound.subarray(soundAt(frame), soundAt(frame + 1))],
  ]);
  const chunks: Buffer[] = [];
  const index: Buffer[] = [];
  // The index counts from the word "movi".
  let offset = 4;
  for (const [name, data] of pieces) {
    const bytes = chunk(name, data);
    chunks.push(bytes);
    index.push(fields(name, isKeyFrame, offset, data.length));
    offset += bytes.length;
  }
  return list('AVI ', [headers(contents), list('movi', chunks), chunk('idx1', Buffer.concat(index))], 'RIFF');
}
