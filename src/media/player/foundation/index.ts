/** The default backend's engine on Windows. */
import { toNamespacedPath } from 'node:path';
import { MEDIABACKEND_MEDIAFOUNDATION } from '../../../../generated/ts/media/media_events.js';
import { Player, type PlayerMedia } from '../../../../generated/ts/media/player.js';
import { readDetails } from '../../containers/details/index.js';
import type { Description, Engine } from '../engine.js';
import type { Source } from '../source.js';
import { fetchedBy, lookAtOwnBytes, type Survey, surveyMedia } from '../survey.js';
import { causeOf, wordsFor } from './causes.js';
import { proxyFor } from './proxy.js';
import { describeTracks, placeTracks } from './tracks.js';

/** Decoding this much sound takes a second or two. */
const mostBytesReadThrough = 12 << 20;

function whyUnusable(): string | undefined {
  const missing = ['mfplat.dll', 'mfreadwrite.dll'].find((name) => !Player.HasComponent(name));
  return missing && `Windows has no ${missing}; on an N edition, install the Media Feature Pack`;
}

/** In MP3 and bare AAC, a source works out where to go from the mean bit rate, and believes that it is there. */
function seeksByGuessing({ format, size = Infinity }: Survey, codec: string | undefined, source: Source): boolean {
  return format === 'bare' && codec !== 'FLAC' && source.isLocal && size <= mostBytesReadThrough;
}

/** A source that leaves the padding out of its length leaves it out of the sound. */
function trimmingOf({ gapless }: Survey, handle: PlayerMedia): Description['trimming'] {
  return gapless && Math.abs(handle.GetDuration() - (gapless.samples / gapless.rate) * 1000) < 2 ? 'end' : 'both';
}

function describe(source: Source, handle: PlayerMedia): Description {
  const survey = surveyMedia(source, handle);
  const details = lookAtOwnBytes(source, readDetails) ?? readDetails(fetchedBy(handle));
  if (seeksByGuessing(survey, details.codec, source)) handle.DistrustSeeks();
  placeTracks(handle, survey, details);
  return {
    survey,
    refusal: survey.format === 'animated gif' ? 'it is an animated GIF, which wx.adv.AnimationCtrl plays' : undefined,
    tracks: describeTracks(source, handle, survey, details),
    isPaced: false,
    canDemuxerSeek: false,
    trimming: trimmingOf(survey, handle),
    readTags: () => ({
      // The handle has the titles of a radio.
      tags: new Map([...details.tags, ...handle.GetTags(true)]),
      cover: details.cover ?? new Uint8Array(0),
      chapters: survey.chapters.length > 0 ? survey.chapters : (details.chapters ?? []),
    }),
  };
}

export const foundation: Engine = {
  name: MEDIABACKEND_MEDIAFOUNDATION,
  whyUnusable,
  locate: ({ path, uri, proxy }) =>
    path === undefined ? [uri, proxy || proxyFor(new URL(uri))] : [toNamespacedPath(path.toString()), ''],
  describe,
  causeOf,
  wordsFor,
  hasDataLeft: (handle, { origin }) => origin === 'Source' && handle.GetBytesReceived() > 0,
};
