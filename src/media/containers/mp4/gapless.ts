/** The iTunSMPB tag, in which iTunes and Nero's encoder note their padding. */
import type { GaplessFacts } from '../facts.js';
import { ascii, textOf } from '../source.js';
import { type Box, timingOf } from './boxes.js';
import type { Track } from './tracks.js';

export function tagListOf(moov: Box): Box | undefined {
  const meta = moov.find('udta', 'meta');
  // MP4 puts a version before the children, and QuickTime does not.
  return meta?.all('ilst', ascii(meta.head(8), 4) === 'hdlr' ? 0 : 4)[0];
}

function freeformTag(moov: Box, name: string): string | undefined {
  const list = tagListOf(moov);
  const tag = list?.all('----').find((each) => each.find('name')?.head(64).toString('latin1', 4) === name);
  const data = tag?.find('data');
  return data && textOf(data.head(256).subarray(8));
}

export function gaplessOf(moov: Box, tracks: readonly Track[]): GaplessFacts | undefined {
  const sound = tracks.find(({ kind }) => kind === 'audio')?.trak;
  // An edit list says the same, and demuxers obey it.
  if (!sound || sound.find('edts', 'elst')) return undefined;
  const fields = freeformTag(moov, 'iTunSMPB')?.split(/\s+/) ?? [];
  const [, skip = NaN, , samples = NaN] = fields.map((field) => Number(`0x${field}`));
  const { timescale: rate, duration } = timingOf(sound.find('mdia', 'mdhd'));
  // Converters copy the tag from their input, where it may have been of other sound. Padding is well under a second.
  const fits = rate > 0 && skip < rate && samples > 0 && Math.abs(duration - samples) < rate;
  return fits ? { skip, samples, rate } : undefined;
}
