/** GStreamer's streams as tracks. */
import type { PlayerMedia } from '../../../../generated/ts/media/player.js';
import { languageTag, type TrackFacts } from '../../containers/index.js';
import { kinds, type Track } from '../tracks.js';

/** For subtitles, whose tags come late or never. */
const codecsByMediaType: Partial<Record<string, string>> = {
  'text/x-raw': 'Text',
  'application/x-ass': 'ASS',
  'application/x-ssa': 'SSA',
  'subpicture/x-dvd': 'DVD',
  'subpicture/x-dvb': 'DVB',
  'subpicture/x-pgs': 'PGS',
};

export function describeTracks(handle: PlayerMedia, allFacts: readonly TrackFacts[]): Track[] {
  const counts = { video: 0, audio: 0, subtitle: 0 };
  return handle.GetTracks().map(([kindNumber, streamId, mediaType, isDefault, pairs]) => {
    const kind = kinds[kindNumber] ?? 'subtitle';
    const tags = new Map(pairs);
    // The demuxers of Matroska and MP4 end a stream's id with the track's number.
    const id = Number(/\/(\d+)(:\d+)?$/.exec(streamId)?.[1]);
    const facts = allFacts.find((each) => each.id === id && each.kind === kind);
    const language = languageTag(tags.get('language-code') ?? tags.get('language-name') ?? '');
    return {
      ...{ kind, isDefault, isForced: false, isHidden: false, title: '', ...facts },
      language: facts === undefined || facts.language === '' ? language : facts.language,
      codec: tags.get(`${kind}-codec`) ?? codecsByMediaType[mediaType] ?? '',
      nativeIndex: counts[kind]++,
    };
  });
}
