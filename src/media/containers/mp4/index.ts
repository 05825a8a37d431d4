/** MP4, QuickTime and their kin. */
import { type ContainerFacts, lengthOnly, noFacts, type TrackFacts } from '../facts.js';
import type { Source } from '../source.js';
import { Box, timingOf } from './boxes.js';
import { chaptersOf } from './chapters.js';
import { gaplessOf } from './gapless.js';
import { tracksOf } from './tracks.js';

function factsOf({ kind, id, isDefault, isForced, language, title, isHidden }: TrackFacts): TrackFacts {
  return { kind, id, isDefault, isForced, language, title, isHidden };
}

function readMovie(moov: Box): ContainerFacts {
  const { length } = lengthOnly(timingOf(moov.find('mvhd')).duration > 0);
  const tracks = tracksOf(moov);
  return {
    length: moov.find('mvex') ? 'fragments' : length,
    tracks: tracks.map(factsOf),
    chapters: chaptersOf(moov, tracks),
    gapless: gaplessOf(moov, tracks),
  };
}

export function readMp4(source: Source, start: number): ContainerFacts {
  let hasMediaData = false;
  for (const box of new Box(source, '', start, source.size).children()) {
    if (box.type === 'moov') return readMovie(box);
    if (box.type === 'moof') return { ...noFacts, length: 'fragments' };
    hasMediaData ||= box.type === 'mdat';
  }
  // The header is at the end of a download. Only a file with no fragments can have it there.
  return lengthOnly(hasMediaData);
}
