/** Which tracks play until the user chooses others. */
import type { MediaTrackKind } from '../descriptions.js';
import { primaryLanguage } from '../text/language.js';
import type { TrackFacts } from './facts.js';

type Candidate = Pick<TrackFacts, 'kind' | 'isDefault' | 'isForced' | 'language' | 'title'>;

/** The index of the first track that meets the earliest wish that any meets. */
function firstBy(tracks: readonly Candidate[], ...wishes: ((track: Candidate) => boolean)[]): number | null {
  return wishes.map((wish) => tracks.findIndex(wish)).find((index) => index >= 0) ?? null;
}

const isDefault = (track: Candidate): boolean => track.isDefault;
const anyTrack = (): boolean => true;

/** Each index counts within its kind. Subtitles stay off unless the file asks for them. */
export function chooseTracks(tracks: readonly Candidate[]): Record<MediaTrackKind, number | null> {
  const ofKind = (kind: MediaTrackKind): Candidate[] => tracks.filter((track) => track.kind === kind);
  const audio = firstBy(ofKind('audio'), isDefault, anyTrack);
  const spoken = ofKind('audio')[audio ?? 0]?.language ?? '';
  const isForcedForSound = (track: Candidate): boolean =>
    track.isForced && spoken !== '' && primaryLanguage(track.language) === primaryLanguage(spoken);
  const subtitle = firstBy(
    ofKind('subtitle'),
    (track) => isForcedForSound(track) && track.language === spoken,
    isForcedForSound,
    (track) => track.isForced && track.isDefault,
    (track) => track.isForced,
    isDefault,
  );
  return { video: firstBy(ofKind('video'), isDefault, anyTrack), audio, subtitle };
}
