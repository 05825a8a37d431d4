/** MP3, which has no header unless the encoder has put one in place of the first frame's sound. */
import { type ContainerFacts, lengthOnly, noFacts } from './facts.js';
import { ascii, bigEndian, littleEndian, type Source } from './source.js';

/** How many samples late every decoder's output is. */
const decoderDelay = 529;
/** How far past the tags the first frame is looked for. */
const maxJunk = 64 << 10;
const maxFrameSize = 1441;

const mpeg1Kilobits = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const mpeg2Kilobits = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const mpeg1Rates = [44100, 48000, 32000];
/** By the version's bits: MPEG 2.5, none, MPEG 2 and MPEG 1. */
const rateDivisors = [4, undefined, 2, 1];

interface Frame {
  readonly size: number;
  readonly rate: number;
  readonly samples: number;
  /** Where the sound would start, after the header and the side information. */
  readonly dataAt: number;
}

interface Summary {
  readonly frames: number;
  /** 0 if it is not stated. */
  readonly bytes: number;
  readonly padding?: { readonly before: number; readonly after: number };
}

/** Only layer III, since the others never have a summary. */
function frameAt(bytes: Buffer, offset: number): Frame | undefined {
  const header = bigEndian(bytes, offset, 4);
  if (header >>> 21 !== 0x7ff || ((header >> 17) & 3) !== 1) return undefined;
  const divisor = rateDivisors[(header >> 19) & 3];
  const isMpeg1 = divisor === 1;
  const kilobits = (isMpeg1 ? mpeg1Kilobits : mpeg2Kilobits)[(header >> 12) & 15];
  const fullRate = mpeg1Rates[(header >> 10) & 3];
  if (!divisor || !kilobits || !fullRate) return undefined;
  const [rate, samples] = [fullRate / divisor, isMpeg1 ? 1152 : 576];
  const [monoSide, stereoSide] = isMpeg1 ? [17, 32] : [9, 17];
  return {
    size: Math.floor((samples * kilobits * 125) / rate) + ((header >> 9) & 1),
    rate,
    samples,
    dataAt: 4 + (((header >> 6) & 3) === 3 ? monoSide : stereoSide),
  };
}

function xingSummary(data: Buffer): Summary | undefined {
  if (!['Xing', 'Info'].includes(ascii(data, 0))) return undefined;
  const flags = bigEndian(data, 4, 4);
  let offset = 8;
  // Each flag says whether a field is there: the frames, the bytes, a table for seeking and the quality.
  const [frames = 0, bytes = 0] = [4, 4, 100, 4].map((size, bit) =>
    flags & (1 << bit) ? bigEndian(data, (offset += size) - size, 4) : 0,
  );
  if (!/^(LAME|L3\.9|Lav[fc])/.test(ascii(data, offset))) return { frames, bytes };
  const both = bigEndian(data, offset + 21, 3);
  return both === 0 ? { frames, bytes } : { frames, bytes, padding: { before: both >> 12, after: both & 0xfff } };
}

function vbriSummary(data: Buffer): Summary | undefined {
  return ascii(data, 0) === 'VBRI' ? { bytes: bigEndian(data, 10, 4), frames: bigEndian(data, 14, 4) } : undefined;
}

/** Where the sound ends: before any ID3v1 tag, and any APE tag, which may hold a cover. */
function endOfSound(source: Source): number {
  const end = source.size - (ascii(source.read(source.size - 128, 3), 0, 3) === 'TAG' ? 128 : 0);
  const footer = source.read(end - 32, 32);
  return ascii(footer, 0, 8) === 'APETAGEX' ? end - littleEndian(footer, 12, 4) : end;
}

/** Files that were joined end to end have the summary of the first alone. */
function coversFile(source: Source, start: number, { bytes }: Summary): boolean {
  return bytes === 0 || source.size === Infinity || endOfSound(source) - start <= bytes * 1.02 + maxFrameSize;
}

export function readMp3(source: Source, start: number): ContainerFacts {
  const bytes = source.read(start, maxJunk);
  for (let offset = bytes.indexOf(0xff); offset >= 0; offset = bytes.indexOf(0xff, offset + 1)) {
    const frame = frameAt(bytes, offset);
    // Junk may look like one header, but hardly like two in a row.
    if (!frame || frameAt(bytes, offset + frame.size)?.rate !== frame.rate) continue;
    const summary = xingSummary(bytes.subarray(offset + frame.dataAt)) ?? vbriSummary(bytes.subarray(offset + 36));
    if (!summary?.frames || !coversFile(source, start + offset, summary)) return noFacts;
    const { frames, padding } = summary;
    const samples = padding ? frames * frame.samples - padding.before - padding.after : 0;
    const gapless =
      padding && samples > 0 ? { skip: padding.before + decoderDelay, samples, rate: frame.rate } : undefined;
    return { ...lengthOnly(true), gapless };
  }
  return noFacts;
}
