/** Media Foundation's streams as tracks, and the subtitles that it passes over. */
import type { PlayerMedia } from '../../../../generated/ts/media/player.js';
import { type Details, readDetails, type TrackDetails } from '../../containers/details/index.js';
import { languageTag, type TrackFacts } from '../../containers/index.js';
import type { MediaTrackKind } from '../../descriptions.js';
import type { Cue } from '../../subtitles/index.js';
import { ArrayBytes } from '../bytes.js';
import type { Source } from '../source.js';
import { lookAtOwnBytes, type Survey } from '../survey.js';
import { kinds, type Track } from '../tracks.js';

const detailsOf = (details: Details, facts: TrackFacts | undefined): TrackDetails | undefined =>
  facts && details.tracks?.get(facts.id);

/** Of the track that is at that place among the source's streams of its kind. A source may leave out hidden ones. */
function factsAt(survey: Survey, kind: MediaTrackKind, place: number, count: number): TrackFacts | undefined {
  const all = survey.tracks.filter((each) => each.kind === kind);
  return (count < all.length ? all.filter(({ isHidden }) => !isHidden) : all)[place];
}

interface Stream {
  readonly kind: MediaTrackKind;
  readonly nativeIndex: number;
  readonly facts: TrackFacts | undefined;
  readonly tags: ReadonlyMap<string, string>;
}

function streamsOf(handle: PlayerMedia, survey: Survey): Stream[] {
  const streams = handle.GetTracks();
  return streams.map(([number, place, , , pairs]) => {
    const kind = kinds[number] ?? 'audio';
    const ofKind = streams.filter(([other]) => other === number);
    const nativeIndex = ofKind.findIndex(([, other]) => other === place);
    return { kind, nativeIndex, facts: factsAt(survey, kind, Number(place), ofKind.length), tags: new Map(pairs) };
  });
}

/** Sources differ in whether they obey an MP4's edit list, and in whether they pass on a picture's shape. */
export function placeTracks(handle: PlayerMedia, survey: Survey, details: Details): void {
  for (const { kind, nativeIndex, facts } of streamsOf(handle, survey)) {
    const { start, shape } = (nativeIndex === 0 && detailsOf(details, facts)) || {};
    if (start !== undefined) handle.PlaceTrack(kinds.indexOf(kind), start);
    if (shape !== undefined) handle.SetShape(shape.quarterTurns, shape.pixelAspect);
  }
}

/** Subtitles lie all through the media, so they can be had only where all of that is at hand. */
function subtitlesOf(source: Source, handle: PlayerMedia, survey: Survey, details: Details): Track[] {
  if (source.path === undefined && !(source.bytes instanceof ArrayBytes)) return [];
  const origin = handle.GetOrigin();
  const readCues = (id: number): Cue[] =>
    (lookAtOwnBytes(source, (reader) => readDetails(reader).tracks?.get(id)?.readCues?.()) ?? [])
      .map(({ start, end, markup }) => ({ start: Math.max(0, start - origin), end: end - origin, markup }))
      .filter(({ start, end, markup }) => end > start && end < 1e12 && markup !== '');
  return survey.tracks.flatMap((facts) => {
    const found = detailsOf(details, facts);
    if (facts.kind !== 'subtitle' || found?.readCues === undefined) return [];
    let cues: Cue[] | undefined;
    return { ...facts, codec: found.codec, nativeIndex: -1, getCues: () => (cues ??= readCues(facts.id)) };
  });
}

export function describeTracks(source: Source, handle: PlayerMedia, survey: Survey, details: Details): Track[] {
  const decoded = streamsOf(handle, survey).map(({ kind, nativeIndex, facts, tags }) => {
    const codecs = [detailsOf(details, facts)?.codec, tags.get('codec'), kind === 'audio' ? details.codec : ''];
    return {
      ...{ kind, isDefault: false, isForced: false, isHidden: false, title: '', ...facts },
      language: facts?.language ?? languageTag(tags.get('language') ?? ''),
      codec: codecs.find((name) => name !== undefined && name !== '') ?? '',
      nativeIndex,
    };
  });
  return [...decoded, ...subtitlesOf(source, handle, survey, details)];
}
